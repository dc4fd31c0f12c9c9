package org.clockface.cli.support;

import java.util.Optional;
import org.clockface.cli.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.options.Option;
import org.clockface.model.options.OptionSet;
import org.clockface.model.options.Settings;
import picocli.CommandLine;

/** The options of work that draws random numbers. */
public final class RunOptions {
    private final CommandLine.Model.OptionSpec seed = OptionFlags.flag(Option.SEED);

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            description = "${bundle:ForRetimingAndSimulationDefault}")
    private int threads = Runtime.getRuntime().availableProcessors();

    @CommandLine.Spec
    void addTo(CommandLine.Model.CommandSpec mixin) {
        if (!mixin.options().contains(seed)) {
            mixin.addOption(seed);
        }
    }

    /** With the seed that is given, if one is. */
    public <S extends Settings> S seeded(OptionSet<S> set, S settings) throws InputException {
        Optional<String> given = OptionFlags.text(seed);
        return given.isEmpty() ? settings : set.withTyped(settings, Option.SEED, given.get(), null);
    }

    public int threads() throws InputException {
        InputException.require(threads >= 1, Messages.NumberOfThreadsMust);
        return threads;
    }
}
