package org.clockface.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.clockface.plugins.Dropins;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs the command line as a headless Eclipse application. */
public final class CliApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        context.applicationRunning();
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Programs read JSON, so its sentences and their numbers are the same everywhere.
        if (List.of(arguments).contains("--json")) {
            Locale.setDefault(Locale.ENGLISH);
        }

        PrintWriter err = utf8(FileDescriptor.err);
        Dropins.install().forEach(problem -> Cli.warn(err, problem));
        return Cli.run(arguments, utf8(FileDescriptor.out), err);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    @Override
    public void stop() {
        // A command holds nothing that outlives the process.
    }
}
