package org.biomeforge.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    private final Path folder;

    AtomicFileTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private static void write(Path file) {
        AtomicFile.write(file, out -> out.write('x'));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksStayAndTheFileThatTheyLeadToIsMade() throws IOException {
        Files.createDirectory(folder.resolve("maps"));
        Path inner = Files.createSymbolicLink(folder.resolve("maps/inner"), Path.of("real.txt"));
        Path outer = Files.createSymbolicLink(folder.resolve("outer"), Path.of("maps/inner"));
        write(outer);
        write(outer);
        assertThat(outer).isSymbolicLink();
        assertThat(inner).isSymbolicLink();
        assertThat(folder.resolve("maps/real.txt")).hasContent("x");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkThatLeadsNowhereIsRefusedForThatAndStays() throws IOException {
        Path lost = Files.createSymbolicLink(folder.resolve("lost"), Path.of("gone/real.txt"));
        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
        assertThatThrownBy(() -> write(lost))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a link to", "there is no folder " + folder.resolve("gone"));
        assertThatThrownBy(() -> write(circle)).hasMessageContaining("in a circle");
        assertThat(lost).isSymbolicLink();
        assertThat(circle).isSymbolicLink();
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    /** Starts to write a file, says so, and never finishes. */
    public static void main(String[] arguments) {
        AtomicFile.write(Path.of(arguments[0]), out -> {
            System.out.println();
            System.in.read();
        });
    }

    @Test
    @Timeout(60)
    void aDraftIsClearedOnlyOnceItsWriterIsDead() throws Exception {
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        folder.resolve("slow").toString())
                .start();
        try {
            assertThat(writer.getInputStream().read()).isPositive();
            Path draft;
            try (Stream<Path> files = Files.list(folder)) {
                draft = Files.setLastModifiedTime(files.findFirst().orElseThrow(), FileTime.fromMillis(0));
            }
            Path usersOwn = Files.createFile(folder.resolve(".biomeforge-notes.tmp"));
            Files.setLastModifiedTime(usersOwn, FileTime.fromMillis(0));
            write(folder.resolve("first"));
            assertThat(draft).exists();

            writer.toHandle().destroyForcibly();
            writer.waitFor();
            // A process searches each spelling of a folder once.
            write(folder.resolve("./second"));
            assertThat(draft).doesNotExist();
            assertThat(usersOwn).exists();
        } finally {
            writer.destroyForcibly();
        }
    }
}
