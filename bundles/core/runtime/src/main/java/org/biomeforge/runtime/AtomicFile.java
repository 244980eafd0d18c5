package org.biomeforge.runtime;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.biomeforge.api.error.InputException;

/**
 * A file that is written beside its target and then moved over it, so that the target is never half written.
 * It is for our own hosts, and is not part of the compatibility promise.
 */
public final class AtomicFile implements AutoCloseable {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> UNFINISHED.forEach(path -> path.toFile().delete())));
    }

    private final Path named;
    private final Path target;
    private final Path draft;

    private AtomicFile(Path named) throws IOException {
        this.named = named;
        boolean exists = Files.isRegularFile(named);
        target = exists ? named.toRealPath() : named;
        // A device or a pipe cannot be replaced, only written to.
        draft = !exists && Files.exists(named)
                ? target
                : target.resolveSibling(".biomeforge-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Refuses a file that could not be written, before any work is done for it. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException("cannot write " + file + ": it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException("cannot write " + file + ": there is no folder " + file.getParent());
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException("cannot write " + file + ": permission denied");
        }
    }

    /** Replaces a file, and returns only when the new one is on the disk. */
    public static void write(Path file, Content content) {
        try (AtomicFile prepared = prepare(file, content, true)) {
            prepared.commit();
        }
    }

    /**
     * Writes the new content but leaves the target alone until {@link #commit}.
     *
     * @param durable whether to wait for the disk, which is slow for thousands of files
     */
    public static AtomicFile prepare(Path file, Content content, boolean durable) {
        checkWritable(file);
        try {
            AtomicFile prepared = new AtomicFile(file);
            prepared.fill(content, durable);
            return prepared;
        } catch (IOException failure) {
            throw InputException.of("cannot write " + file, failure);
        }
    }

    private void fill(Content content, boolean durable) throws IOException {
        if (draft != target) {
            UNFINISHED.add(draft);
            Files.createFile(draft);
        }
        try (FileOutputStream file = new FileOutputStream(draft.toFile())) {
            OutputStream out = new BufferedOutputStream(file, 1 << 16);
            content.writeTo(out);
            out.flush();
            if (durable && draft != target) {
                file.getFD().sync();
            }
        } catch (IOException | RuntimeException | Error failure) {
            close();
            throw failure;
        }
    }

    public void commit() {
        if (draft == target) {
            return;
        }
        try {
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            UNFINISHED.remove(draft);
        } catch (IOException failure) {
            throw InputException.of("cannot write " + named, failure);
        }
    }

    /** Discards the new content, unless it has been committed. */
    @Override
    public void close() {
        if (UNFINISHED.remove(draft)) {
            draft.toFile().delete();
        }
    }
}
