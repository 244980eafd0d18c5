package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The stack traces of the latest failures, crashes too, kept in a file so that a user can report them. */
public final class FailureLog {
    private static final int MOST_CHARACTERS = 40_000;
    private static final Object WRITING = new Object();

    private final Path file;

    /** @param folder one that lasts */
    public FailureLog(Path folder) {
        file = folder.resolve("failures.txt");
    }

    public static String traceOf(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    /** It never fails, since it is called when something else has. */
    public void record(Throwable failure) {
        String entry = Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + traceOf(failure);
        // Android sends this stream to logcat.
        System.err.print(entry);
        synchronized (WRITING) {
            String all = entry + "\n" + read();
            try {
                Files.write(
                        file,
                        all.substring(0, Math.min(all.length(), MOST_CHARACTERS))
                                .getBytes(UTF_8));
            } catch (IOException unwritable) {
                System.err.println("cannot write " + file + ": " + unwritable);
            }
        }
    }

    /** The latest first; empty if there have been none. */
    public String read() {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException none) {
            return "";
        }
    }
}
