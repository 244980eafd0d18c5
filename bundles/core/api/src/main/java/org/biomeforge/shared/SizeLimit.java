package org.biomeforge.shared;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.api.io.ReadLog;

/** The most that a file may hold, and reading that stops there. It is immutable. */
public final class SizeLimit {
    /** For any one file of a biome or a policy, and for a sketch or a sample. */
    public static final SizeLimit FILE = new SizeLimit(32);

    /** For a saved map. */
    public static final SizeLimit MAP = new SizeLimit(256);

    private static final int BUFFER_BYTES = 1 << 14;

    private final int megabytes;

    private SizeLimit(int megabytes) {
        this.megabytes = megabytes;
    }

    /** Reads a whole file, and notes it in the {@link ReadLog}. */
    public byte[] read(Path file) throws IOException {
        ReadLog.noteFile(file);
        check(Files.size(file));
        return read(Files.newInputStream(file));
    }

    /** Reads and closes a stream. It counts as it goes, since a pipe has no size and an archive can lie about one. */
    public byte[] read(InputStream stream) throws IOException {
        try (InputStream in = stream) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                all.write(buffer, 0, count);
                check(all.size());
            }
            return all.toByteArray();
        }
    }

    private void check(long bytes) throws IOException {
        if (bytes > (long) megabytes << 20) {
            throw new IOException("it is larger than the limit of " + megabytes + " MB");
        }
    }
}
