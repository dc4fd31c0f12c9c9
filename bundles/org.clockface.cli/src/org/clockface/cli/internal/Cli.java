package org.clockface.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.plugins.Contribution;
import org.clockface.report.TextReport;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;

/** Gathers the contributed commands, runs one, and turns its failure into a message and an exit code. */
@CommandLine.Command(
        name = "clockface",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        versionProvider = Cli.Release.class,
        description =
                "Assesses, optimizes and simulates public transport timetables. Without a command it opens the workbench.")
public final class Cli {
    private static final String EXTENSION_POINT = "org.clockface.cli.commands";
    private static final int BAD_INPUT = 2;
    private static final int OUR_FAULT = 3;

    /** The version of this bundle. */
    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Clockface " + FrameworkUtil.getBundle(Cli.class).getVersion()
            };
        }
    }

    private Cli() {}

    /** Returns the exit code. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        int code;
        try {
            code = commands()
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((problem, given) -> refuse(err, describe(problem)))
                    .setExecutionExceptionHandler((failure, command, parsed) -> fail(err, failure))
                    .execute(arguments);
        } catch (CoreException | RuntimeException | Error e) {
            code = fail(err, e);
        }
        if (out.checkError()) {
            code = refuse(err, "Cannot write to standard output.");
        }
        err.flush();
        return code;
    }

    private static CommandLine commands() throws CoreException {
        List<CommandLine> commands = new ArrayList<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
            commands.add(new CommandLine(element.createExecutableExtension("class")));
        }
        CommandLine top = new CommandLine(new Cli());
        commands.stream()
                .sorted(Comparator.comparing(CommandLine::getCommandName))
                .forEach(top::addSubcommand);
        return top.addSubcommand(new CommandLine.HelpCommand());
    }

    private static String describe(CommandLine.ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        String message = problem.getMessage();
        if (command.getParent() == null
                && problem instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()) {
            message = "\"" + unmatched.getUnmatched().get(0) + "\" is neither a file nor one of the commands "
                    + String.join(", ", command.getSubcommands().keySet());
        }
        return message.replaceFirst("\\.?$", ".") + " See "
                + command.getCommandSpec().qualifiedName() + " --help.";
    }

    private static int fail(PrintWriter err, Throwable failure) {
        if (failure instanceof Contribution.Failure) {
            refuse(err, failure.getMessage());
            failure.getCause().printStackTrace(err);
            return OUR_FAULT;
        }
        if (failure instanceof InputException) {
            return refuse(err, failure.getMessage());
        }
        if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(OutOfMemoryError.class::isInstance)) {
            return refuse(
                    err,
                    "This needs more memory than Java may use. Raise it with CLOCKFACE_JAVA_OPTS=-Xmx8g, or choose fewer lines.");
        }
        err.println("clockface: A fault in Clockface itself. Please report it with the following.");
        failure.printStackTrace(err);
        return OUR_FAULT;
    }

    private static int refuse(PrintWriter err, String message) {
        err.println("clockface: " + TextReport.printable(message));
        return BAD_INPUT;
    }
}
