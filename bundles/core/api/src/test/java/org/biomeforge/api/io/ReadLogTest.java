package org.biomeforge.api.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.shared.SizeLimit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadLogTest {
    @TempDir
    Path folder;

    @Test
    void aFileThatWasReadIsKnownUnderAnyName() throws IOException {
        Path file = Files.writeString(folder.resolve("sketch.txt"), "..");
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
        Path other =
                Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("sketch.txt"), "..");
        try (ReadLog log = ReadLog.open()) {
            SizeLimit.FILE.read(file);
            assertThat(log.sameFileAs(link)).contains(file);
            assertThat(log.sameFileAs(folder.resolve("sub/../sketch.txt"))).contains(file);
            assertThat(log.sameFileAs(other)).isEmpty();
            assertThat(log.sameFileAs(folder.resolve("new.txt"))).isEmpty();
        }
    }

    @Test
    void filesReachEveryOpenLogAndWarningsOnlyTheInnermost() {
        Problem warning = Problem.warning(Place.of("a"), "guessed");
        try (ReadLog outer = ReadLog.open()) {
            ReadLog inner = ReadLog.open();
            ReadLog.noteFile(Path.of("a"));
            ReadLog.warn(warning);
            inner.close();
            ReadLog.noteFile(Path.of("b"));
            assertThat(inner.files()).containsExactly(Path.of("a"));
            assertThat(inner.warnings()).containsExactly(warning);
            assertThat(outer.files()).containsExactly(Path.of("a"), Path.of("b"));
            assertThat(outer.warnings()).isEmpty();
        }
    }
}
