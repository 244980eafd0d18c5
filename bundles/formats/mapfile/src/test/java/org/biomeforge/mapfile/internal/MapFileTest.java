package org.biomeforge.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MapFileTest extends EngineTestBase {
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
    void aMapWithNoLooksBorrowsThemFromItsBiomeIfThatIsInstalled() throws IOException {
        assertThat(engine.open(write("m.json", MINIMAL)).at(1).look()).isEmpty();
        TileMap forest =
                engine.open(write("m.json", MINIMAL.replace("marsh", "forest").replace("walk", "pines")));
        assertThat(forest.at(0).look()).isEmpty();
        assertThat(forest.at(1).look()).isPresent();
    }

    @Test
    void unknownKeysSurviveAtEveryLevel() throws IOException {
        TileMap made = engine.generate(Request.of(biome("id: a\ntiles: {sand: {shapes: {box: [1, 1]}}}"))
                .size(2, 2)
                .build());
        JsonObject map = JsonParser.parseString(render(made, "json")).getAsJsonObject();
        map.add("studio", JsonParser.parseString("{\"big\": 12345678901234567890.50, \"none\": null}"));
        map.getAsJsonArray("palette").get(0).getAsJsonObject().addProperty("prefab", "Sand");
        map.getAsJsonArray("looks").get(0).getAsJsonObject().addProperty("shader", "toon");
        map.add("objects", JsonParser.parseString("[{\"kind\": \"chest\", \"x\": 0, \"y\": 1, \"gold\": 3}]"));
        Path file = Files.write(folder.resolve("m.json"), ("\uFEFF" + map).getBytes(StandardCharsets.UTF_16LE));
        String again = render(engine.open(file), "json");
        assertThat(JsonParser.parseString(again)).isEqualTo(map);
        assertThat(again).contains("12345678901234567890.50");
    }

    @ParameterizedTest
    @EnumSource
    void aMadeMapOfAnyGridReadsBackTheSame(Topology grid) throws IOException {
        Biome biome = biome(
                "id: a\ngrid: " + grid + "\ntiles: {a: {}, b: {size: 2x2, rotate: true, mirror: true, weight: 99}}");
        TileMap map = engine.generate(Request.of(biome).size(6, 6).build());
        assertThat(reopened(map).extent()).isEqualTo(map.extent());
        assertThat(pieces(reopened(map))).isEqualTo(pieces(map));
    }

    @Test
    void aGuessedEncodingIsWarnedOfWithItsPlace() throws IOException {
        Path file = Files.write(
                folder.resolve("m.json"), MINIMAL.replace("mud", "грязь").getBytes("windows-1251"));
        try (ReadLog log = ReadLog.open()) {
            engine.open(file);
            assertThat(log.warnings()).singleElement().asString().contains("m.json:2:", "not UTF-8");
            assertThat(log.files()).containsExactly(file);
        }
    }

    @Test
    void aFileIsKnownByItsContent() throws IOException {
        assertThat(engine.open(write("download", MINIMAL)).width()).isEqualTo(2);
        assertThatThrownBy(() -> engine.open(write("m.json", "<map width='1'></map>")))
                .hasMessageContaining("this is a Tiled map");
        assertThatThrownBy(() -> engine.biome(write("m.json", MINIMAL).toString()))
                .hasMessageContaining("this is a saved map");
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
    void aDamagedOrNewerMapIsRefused(String good, String bad, String message) throws IOException {
        String text = MINIMAL.replace(good, bad == null ? "" : bad);
        assertThatThrownBy(() -> engine.open(write("m.json", text)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("m.json", message);
    }
}
