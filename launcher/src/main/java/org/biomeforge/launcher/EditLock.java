package org.biomeforge.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntSupplier;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Seeds;

/** Makes edits of one file take turns, so that none is lost. The file itself cannot hold the lock: it gets replaced. */
final class EditLock {
    private EditLock() {}

    static synchronized int whileHolding(Path file, IntSupplier edit) {
        Path lock;
        try {
            String owner = System.getProperty("user.name") + " " + file.toRealPath();
            lock = Path.of(
                    System.getProperty("java.io.tmpdir"), "biomeforge-" + Long.toHexString(Seeds.of(owner)) + ".lock");
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        }
        try (FileChannel channel = FileChannel.open(
                lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            channel.lock();
            return edit.getAsInt();
        } catch (IOException failure) {
            throw InputException.of("cannot lock " + lock, failure);
        }
    }
}
