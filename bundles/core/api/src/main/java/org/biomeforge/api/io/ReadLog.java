package org.biomeforge.api.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.error.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The files that one thread reads while the log is open, and the warnings that reading them gives. A host opens one
 * round a command, to show the warnings and to keep its outputs from replacing its inputs. Every {@link Document} notes
 * its own file, so a reader has only to {@link #warn}.
 *
 * <p>Logs may be nested. A file is noted in all that are open, and a warning only in the innermost, whose owner shows it
 * or passes it on. Close a log on the thread that opened it; it may be asked from any.
 */
public final class ReadLog implements AutoCloseable {
    private static final ThreadLocal<@Nullable ReadLog> INNERMOST = new ThreadLocal<>();

    private final @Nullable ReadLog outer;
    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    private ReadLog(@Nullable ReadLog outer) {
        this.outer = outer;
    }

    /** Starts to log what this thread reads. */
    public static ReadLog open() {
        ReadLog log = new ReadLog(INNERMOST.get());
        INNERMOST.set(log);
        return log;
    }

    /** Notes that a file is being read. It does nothing if no log is open. */
    public static void noteFile(Path file) {
        for (ReadLog log = INNERMOST.get(); log != null; log = log.outer) {
            synchronized (log) {
                log.files.add(file);
            }
        }
    }

    /** Notes that a file was read, but perhaps not as its author meant. It does nothing if no log is open. */
    public static void warn(Problem warning) {
        ReadLog log = INNERMOST.get();
        if (log != null) {
            synchronized (log) {
                log.warnings.add(warning);
            }
        }
    }

    /** The files so far, in order, and spelled as they were read. */
    public synchronized List<Path> files() {
        return List.copyOf(files);
    }

    /** The warnings so far, in order and each once. */
    public synchronized List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** The file that was read which is this one under any name: through a link, by other capitals or with "..". */
    public Optional<Path> sameFileAs(Path other) {
        return files().stream().filter(file -> isSameFile(file, other)).findFirst();
    }

    private static boolean isSameFile(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException missing) {
            return false;
        }
    }

    @Override
    public void close() {
        if (outer == null) {
            INNERMOST.remove();
        } else {
            INNERMOST.set(outer);
        }
    }
}
