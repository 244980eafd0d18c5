package org.biomeforge.launcher.cli;

import java.util.function.DoubleConsumer;

/** A line on standard error that fills as a map is made. */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
    private static final int WIDTH = 40;

    private final Terminal terminal;
    private int percent = -1;

    public ProgressBar(Terminal terminal) {
        this.terminal = terminal;
    }

    /** It never goes back, though a search may. */
    @Override
    public synchronized void accept(double fraction) {
        if ((int) (fraction * 100) > percent) {
            percent = (int) (fraction * 100);
            int filled = percent * WIDTH / 100;
            terminal.status("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + "%"
                    + (percent == 100 ? " writing" : ""));
        }
    }

    @Override
    public synchronized void close() {
        terminal.status("");
    }
}
