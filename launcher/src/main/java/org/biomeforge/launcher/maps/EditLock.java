package org.biomeforge.launcher.maps;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntSupplier;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Seeds;

/** Makes edits of one file take turns, so that none is lost. The file itself cannot hold the lock, as it gets replaced. Each map has a byte of one empty file instead, so that no lock files pile up. */
final class EditLock {
    private EditLock() {}

    static synchronized int whileHolding(Path file, IntSupplier edit) {
        String user = Long.toHexString(Seeds.of(System.getProperty("user.name")));
        Path lock = Path.of(System.getProperty("java.io.tmpdir"), "biomeforge-" + user + ".lock");
        long position;
        try {
            position = Math.floorMod(Seeds.of(file.toRealPath().toString()), Integer.MAX_VALUE);
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        }
        try (FileChannel channel = FileChannel.open(
                lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            channel.lock(position, 1, false);
            return edit.getAsInt();
        } catch (IOException failure) {
            throw InputException.of("cannot lock " + lock, failure);
        }
    }
}
