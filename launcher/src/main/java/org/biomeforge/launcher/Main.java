package org.biomeforge.launcher;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Terminal;

/** The entry point. */
public final class Main {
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
            return ExitCode.report(failure, terminal);
        }
    }
}
