package org.biomeforge.runtime.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A private temporary folder. Making one clears away those that killed processes left beside it. */
final class ScratchFolder {
    private static final String PREFIX = "biomeforge";
    private static final String LOCK_FILE = "owner.lock";

    private final Path path;
    private final OwnerLock lock;

    ScratchFolder(Path parent) throws IOException {
        clearAbandoned(parent);
        path = Files.createTempDirectory(parent, PREFIX);
        lock = new OwnerLock(path.resolve(LOCK_FILE));
    }

    private static void clearAbandoned(Path parent) {
        File[] folders =
                parent.toFile().listFiles((folder, name) -> name.startsWith(PREFIX) && name.matches(PREFIX + "[0-9]+"));
        for (File folder : folders == null ? new File[0] : folders) {
            if (!Files.isSymbolicLink(folder.toPath()) && OwnerLock.isAbandoned(new File(folder, LOCK_FILE))) {
                FolderFiles.delete(folder);
            }
        }
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    void delete() {
        try {
            lock.close();
        } catch (IOException nothingWasWritten) {
            // The folder goes all the same.
        }
        FolderFiles.delete(path.toFile());
    }
}
