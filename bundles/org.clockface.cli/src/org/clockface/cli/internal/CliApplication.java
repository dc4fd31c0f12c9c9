package org.clockface.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.clockface.plugins.Dropins;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs the command line as a headless Eclipse application. */
public final class CliApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        context.applicationRunning();

        PrintWriter err = utf8(FileDescriptor.err);
        Dropins.install().forEach(problem -> Cli.warn(err, problem));
        return Cli.run(
                (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS),
                utf8(FileDescriptor.out),
                err);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    @Override
    public void stop() {
        // A command holds nothing that outlives the process.
    }
}
