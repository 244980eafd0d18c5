package org.biomeforge.launcher;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;

/** The entry point, and the only place where a failure becomes a message and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_MAP = 3;

    private Main() {}

    public static void main(String[] arguments) {
        Jvm.prepare();
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        System.exit(run(arguments, new Terminal(out, new FileOutputStream(FileDescriptor.err))));
    }

    static int run(String[] arguments, Terminal terminal) {
        try (Session session = new Session(terminal, List.of(arguments))) {
            int status = Commands.execute(arguments, session);
            terminal.flush();
            return status;
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (Arrays.asList(arguments).contains("--debug")) {
                terminal.trace(failure);
            }
            return report(failure, terminal);
        }
    }

    /** Tells the user of a failure, and returns its exit code. */
    static int report(Throwable failure, Terminal terminal) {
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
