package org.biomeforge.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFolderTest {
    private static Path oldFile(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(Files.createFile(file), FileTime.fromMillis(0));
    }

    @Test
    void onlyFoldersThatNobodyHoldsAreCleared(@TempDir Path parent) throws IOException {
        ScratchFolder running = new ScratchFolder(parent);
        Files.setLastModifiedTime(running.resolve("owner.lock"), FileTime.fromMillis(0));
        oldFile(parent.resolve("biomeforge123/owner.lock"));
        oldFile(parent.resolve("biomeforge123/cache/bundle.jar"));
        Path usersOwn = oldFile(parent.resolve("biomeforge2/map.json"));

        new ScratchFolder(parent).delete();
        assertThat(parent.resolve("biomeforge123")).doesNotExist();
        assertThat(running.resolve("owner.lock")).exists();
        assertThat(usersOwn).exists();

        running.delete();
        assertThat(parent.toFile().list()).containsExactly("biomeforge2");
    }
}
