package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapFileTest extends CliTestBase {
    private static final String MINIMAL =
            """
            {"format": 1, "biome": "marsh", "width": 2, "height": 1, "seed": "7", "policy": "heuristic",
             "palette": [{"tile": "mud", "rotation": 0, "mirrored": false, "passable": true},
                         {"tile": "walk", "rotation": 90, "mirrored": false, "passable": true}],
             "cells": [0, 1],
             "objects": [{"kind": "chest", "x": 0, "y": 0}],
             "fallbacks": []}
            """;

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
    void aMapWithNoLooksBorrowsThemOrDrawsPlainly() throws IOException {
        cli.write("m.json", MINIMAL);
        assertThat(cli.ok("render @m.json")).isEqualTo("Cw\n");
        cli.write("m.json", MINIMAL.replace("marsh", "city").replace("walk", "street"));
        assertThat(cli.ok("render @m.json")).isEqualTo("C─\n");
    }

    @Test
    @Tag("slow")
    void anEditIsRefusedIfItsFileCouldNotBeOpenedAgain() throws IOException {
        String nearlyFull = MINIMAL.replace("\"fallbacks\": []", "\"mine\": [" + "null,".repeat(7_999_960) + "0]");
        cli.write("m.json", nearlyFull);
        assertThat(cli.ok("render @m.json")).isEqualTo("Cw\n");
        assertThat(cli.refused("edit @m.json place trap 1,0")).contains("would not open again", "8,000,000 values");
        assertThat(Files.size(folder.resolve("m.json"))).isEqualTo(nearlyFull.length());
    }

    @Test
    void unknownKeysSurviveAtEveryLevel() throws IOException {
        cli.ok("generate --biome desert --size 2x2 --seed 1 -o @m.json");
        JsonObject map = cli.json("m.json");
        map.add("studio", JsonParser.parseString("{\"big\": 12345678901234567890.50, \"none\": null}"));
        map.getAsJsonArray("palette").get(0).getAsJsonObject().addProperty("prefab", "Sand");
        map.getAsJsonArray("looks").get(0).getAsJsonObject().addProperty("shader", "toon");
        map.add("objects", JsonParser.parseString("[{\"kind\": \"chest\", \"x\": 0, \"y\": 1, \"gold\": 3}]"));
        Files.write(folder.resolve("m.json"), ("\uFEFF" + map).getBytes(StandardCharsets.UTF_16LE));
        cli.ok("render @m.json -o @m.json");
        assertThat(cli.json("m.json")).isEqualTo(map);
        assertThat(cli.read("m.json")).contains("12345678901234567890.50");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            "format": 1|"format": 3|this map is in format 3
            "format": 1,||not a Biomeforge map
            [0, 1]|[0, 2]|cell 1,0 is 2, but the palette has 2 entries
            [0, 1]|[0]|has 2 cells, not 1
            "width": 2|"width": "two"|'width' must be a whole number
            "rotation": 90|"rotation": 45|rotation must be 0, 90, 180 or 270
            "fallbacks": []}|"fallb|cut short: it cannot be read past line 6
            "fallbacks": []}|"fallbacks": []} x|cannot be read past line 6
            "fallbacks": []|"cells": []|'cells' is repeated
            """)
    void aDamagedOrNewerMapIsRefusedAndLeftAlone(String good, String bad, String message) throws IOException {
        String text = MINIMAL.replace(good, bad == null ? "" : bad);
        cli.write("m.json", text);
        assertThat(cli.refused("render @m.json -o @m.json")).hasLineCount(1).contains("@m.json", message);
        assertThat(cli.read("m.json")).isEqualTo(text);
    }
}
