package org.biomeforge.runtime.internal;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A new temporary file that stays locked while its owner needs it. The system drops the lock when a process is killed, so
 * a later run can tell what was left behind from what is in use.
 */
public final class OwnerLock implements AutoCloseable {
    /** A file is unlocked for an instant after it is made, and before it is moved into place. */
    private static final long GRACE_MILLISECONDS = 2000;

    /** Closing any channel to a file drops the whole process's lock on it, so our own files are never probed. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path realPath;
    private final FileOutputStream stream;

    public OwnerLock(Path file) throws IOException {
        realPath = Files.createFile(file).toRealPath();
        stream = new FileOutputStream(file.toFile());
        HELD.add(realPath);
        try {
            stream.getChannel().tryLock();
        } catch (IOException unsupported) {
            // Then nobody can lock it to prove that it is abandoned either.
        }
    }

    /** Writes to the file. It is closed with the lock. */
    public FileOutputStream stream() {
        return stream;
    }

    /** Whether the process that made a file has ended. In doubt, it has not. */
    public static boolean isAbandoned(File file) {
        Path path = file.toPath();
        try {
            if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                    || System.currentTimeMillis() - file.lastModified() < GRACE_MILLISECONDS
                    || HELD.contains(path.toRealPath())) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
                return channel.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException unknown) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        if (HELD.contains(realPath)) {
            realPath.toFile().setLastModified(System.currentTimeMillis());
            HELD.remove(realPath);
        }
        stream.close();
    }
}
