package org.biomeforge.launcher.cli;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;

/** The exit codes, and the only place where a failure becomes a message and one of them. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int OUR_FAULT = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_MAP = 3;

    private ExitCode() {}

    /** Tells the user of a failure, and returns its exit code. */
    public static int report(Throwable failure, Terminal terminal) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof InputException bad) {
            if (bad.problems().isEmpty()) {
                terminal.complain(message);
            } else {
                terminal.note(message);
            }
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.complain("out of memory; ask for a smaller map, or give Java more, as in BIOMEFORGE_OPTS=-Xmx4g");
            return BAD_INPUT;
        }
        if (failure instanceof NoMapException) {
            terminal.complain(message);
            return NO_MAP;
        }
        terminal.complain(
                failure instanceof PluginException
                        ? message
                        : "internal error: " + failure + " (--debug shows where; please report it)");
        return OUR_FAULT;
    }
}
