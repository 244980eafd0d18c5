package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrozenFolderTest {
    /** Recording adds the sums of new files, and changes none. */
    @Test
    void noFrozenFileIsEditedRemovedOrSlippedIn() throws Exception {
        Path list = Promises.FOLDER.resolve("1.0.sha256");
        Map<String, String> lines = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Promises.FROZEN)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = Promises.FOLDER.relativize(file).toString().replace('\\', '/');
                byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
                lines.put(name, HexFormat.of().formatHex(sum) + "  " + name);
            }
        }
        if (Promises.RECORDING) {
            Map<String, String> kept = new TreeMap<>(lines);
            if (Files.exists(list)) {
                Files.readAllLines(list).forEach(line -> kept.put(line.split("  ", 2)[1], line));
            }
            Files.write(list, kept.values());
        }
        assertThat(lines.values()).containsExactlyInAnyOrderElementsOf(Files.readAllLines(list));
    }
}
