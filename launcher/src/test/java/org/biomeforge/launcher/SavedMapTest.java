package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SavedMapTest extends CliTestBase {
    private static final String MINIMAL =
            "{\"format\": 1, \"width\": 2, \"height\": 1, \"palette\": [{\"tile\": \"a\"}], \"cells\": [0, 0], \"fallbacks\": []}";

    @Test
    void aMapDrawsTheSameWithItsBiomeGone() throws IOException {
        Path biome = cli.write("b/biome.yaml", "id: mine\nextends: forest");
        cli.ok("generate --biome @b --wrap --size 9x6 --seed 3 -o @m.json -o @first.png");
        Files.delete(biome);
        cli.ok("render @m.json -o @second.png -o @again.json");
        assertThat(folder.resolve("second.png")).hasSameBinaryContentAs(folder.resolve("first.png"));
        assertThat(cli.read("again.json")).isEqualTo(cli.read("m.json"));
    }

    @Test
    @Tag("slow")
    void anEditIsRefusedIfItsFileCouldNotBeOpenedAgain() throws IOException {
        String nearlyFull = MINIMAL.replace("\"fallbacks\": []", "\"mine\": [" + "null,".repeat(7_999_980) + "0]");
        cli.write("m.json", nearlyFull);
        assertThat(cli.ok("render @m.json")).isEqualTo("aa\n");
        assertThat(cli.refused("edit @m.json place trap 1,0")).contains("would not open again", "8,000,000 values");
        assertThat(Files.size(folder.resolve("m.json"))).isEqualTo(nearlyFull.length());
    }

    @Test
    void aNewerMapIsRefusedAndLeftAlone() throws IOException {
        String text = MINIMAL.replace("\"format\": 1", "\"format\": 3");
        cli.write("m.json", text);
        assertThat(cli.refused("render @m.json -o @m.json")).hasLineCount(1).contains("@m.json", "format 3");
        assertThat(cli.read("m.json")).isEqualTo(text);
    }
}
