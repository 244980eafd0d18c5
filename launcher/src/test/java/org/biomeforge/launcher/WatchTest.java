package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Test;

class WatchTest extends CliTestBase {
    @Test
    void aMapIsRedrawnWhenASampleOrASketchChanges() throws Exception {
        cli.write(
                "pond/biome.yaml",
                "{id: pond, patterns: {samples: [samples/one.txt], size: 2}, tiles: {a: {glyph: a}, b: {glyph: b}}}");
        cli.write("pond/samples/one.txt", "aa\naa\n");
        cli.write("map.sketch.txt", "??\n??\n");
        Path log = folder.resolve("pond/log.txt");
        Process watcher = cli.process("generate --biome @pond --size 2x2 --sketch @map.sketch.txt --watch -o @map.txt")
                .redirectOutput(log.toFile())
                .start();
        try {
            Tools.await("it watches", () -> Files.readString(log).contains("watching"));
            assertThat(cli.read("map.txt")).isEqualTo("aa\naa\n");
            cli.write("pond/samples/one.txt", "bb\nbb\n");
            Tools.await("it redraws", () -> cli.read("map.txt").equals("bb\nbb\n"));
            cli.write("map.sketch.txt", "?!\n??\n");
            Tools.await("it reads the sketch again", () -> Files.readString(log).contains("map.sketch.txt:1"));
        } finally {
            watcher.destroy();
            watcher.waitFor();
        }
    }
}
