package org.clockface.cli.support;

import java.io.PrintWriter;
import org.clockface.report.output.TextReport;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Shows progress on one line of a terminal, and nothing where output goes to a file or a pipe. */
public final class TerminalProgress extends NullProgressMonitor {
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final PrintWriter err;
    private final boolean isShown = System.console() != null;
    private String task = "";
    private int total;
    private int worked;

    public TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void beginTask(String name, int totalWork) {
        task = TextReport.printable(name);
        total = Math.max(1, totalWork);
        worked = 0;
        worked(0);
    }

    @Override
    public void worked(int work) {
        worked += work;
        show(task + " " + 100 * worked / total + "%");
    }

    @Override
    public void subTask(String name) {
        if (!name.isEmpty()) {
            show(task + ": " + TextReport.printable(name));
        }
    }

    @Override
    public void done() {
        show("");
    }

    private void show(String text) {
        if (isShown) {
            err.print(CLEAR_LINE + text);
            err.flush();
        }
    }
}
