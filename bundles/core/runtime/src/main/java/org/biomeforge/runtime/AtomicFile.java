package org.biomeforge.runtime;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.internal.OwnerLock;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its target and then moved over it, so that the target is never half written.
 * It is for our own hosts, and is not part of the compatibility promise.
 */
public final class AtomicFile implements AutoCloseable {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int MOST_LINKS = 40;
    private static final Pattern DRAFT_NAME = Pattern.compile("\\.biomeforge-[0-9a-f]{1,16}\\.tmp");
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();
    private static final Set<Path> CLEARED_FOLDERS = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> UNFINISHED.forEach(path -> path.toFile().delete())));
    }

    private final Path named;
    private final Path target;
    private final Path draft;

    /** Null for a device or a pipe, which cannot be replaced, only written to. */
    private final @Nullable OwnerLock lock;

    private AtomicFile(Path named) throws IOException {
        this.named = named;
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            target = named;
            draft = named;
            lock = null;
        } else {
            target = behindLinks(named);
            clearAbandonedDrafts(target.toAbsolutePath().resolveSibling(""));
            draft = target.resolveSibling(".biomeforge-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            lock = new OwnerLock(draft);
            UNFINISHED.add(draft);
        }
    }

    /** The file that a name leads to, which need not exist yet. Writing there keeps the links. */
    private static Path behindLinks(Path named) {
        Path file = named;
        try {
            if (Files.isRegularFile(named)) {
                return named.toRealPath();
            }
            for (int links = 0; Files.isSymbolicLink(file); links++) {
                if (links == MOST_LINKS) {
                    throw new InputException("cannot write " + named + ": its links lead in a circle");
                }
                file = file.resolveSibling(Files.readSymbolicLink(file));
            }
            return file;
        } catch (IOException failure) {
            throw InputException.of("cannot write " + named, failure);
        }
    }

    /** A process that is killed leaves its drafts. A folder is searched once, as a batch writes thousands of files to it. */
    private static void clearAbandonedDrafts(Path folder) {
        File[] drafts = CLEARED_FOLDERS.add(folder)
                ? folder.toFile()
                        .listFiles((parent, name) -> DRAFT_NAME.matcher(name).matches())
                : null;
        for (File draft : drafts == null ? new File[0] : drafts) {
            if (OwnerLock.isAbandoned(draft)) {
                draft.delete();
            }
        }
    }

    /** Refuses a file that could not be written, before any work is done for it. */
    public static void checkWritable(Path named) {
        Path file = Files.exists(named) ? named : behindLinks(named);
        String refusal = "cannot write " + named + (file.equals(named) ? "" : ", a link to " + file) + ": ";
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(refusal + "it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(refusal + "there is no folder " + file.getParent());
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(refusal + "permission denied");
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
        if (lock == null) {
            try (OutputStream device = new FileOutputStream(target.toFile())) {
                writeBuffered(content, device);
            }
            return;
        }
        try {
            writeBuffered(content, lock.stream());
            if (durable) {
                lock.stream().getFD().sync();
            }
        } catch (IOException | RuntimeException | Error failure) {
            close();
            throw failure;
        }
    }

    private static void writeBuffered(Content content, OutputStream file) throws IOException {
        OutputStream out = new BufferedOutputStream(file, 1 << 16);
        content.writeTo(out);
        out.flush();
    }

    public void commit() {
        if (lock == null) {
            return;
        }
        try {
            // Windows does not move a file that is open.
            lock.close();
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
        if (lock != null && UNFINISHED.remove(draft)) {
            try {
                lock.close();
            } catch (IOException failure) {
                // What could not be written is being thrown away.
            }
            draft.toFile().delete();
        }
    }
}
