package org.biomeforge.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTwoTest {
    private static final String STACKED =
            """
            {"format": 2, "grid": "stacked", "width": 2, "height": 1, "levels": 2,
             "palette": [{"tile": "air", "look": 0}, {"tile": "stair", "rotation": 90, "climb": true},
                         {"tile": "post", "part": [0, 0, 0, 1, 1, 2]}, {"tile": "post", "part": [0, 0, 1, 1, 1, 2]}],
             "cells": [1, 2, 0, 3],
             "objects": [{"kind": "chest", "x": 0, "y": 0, "z": 1}],
             "done": [{"action": "place", "area": [0, 0, 0, 0], "levels": [1, 1]}],
             "looks": [{"color": "#ffffff", "glyph": " ", "ground": false}]}
            """;

    private static TileMap read(String json) {
        return new MapParser(new MapJson(json)).parse();
    }

    private static String write(TileMap map) throws IOException {
        StringWriter text = new StringWriter();
        new MapWriter(map, text).write();
        return text.toString();
    }

    @Test
    void aStackedMapIsReadAsWrittenAndSurvivesARewrite() throws IOException {
        TileMap map = read(write(read(STACKED)));
        assertThat(map.extent()).isEqualTo(new Extent(Topology.STACKED, 2, 1, 2));
        assertThat(map.at(new Cell(0, 0, 0)).climbable()).isTrue();
        assertThat(map.at(new Cell(0, 0, 1)).lookOrPlain().hasGround()).isFalse();
        assertThat(map.at(new Cell(1, 0, 1)).part()).isEqualTo(new Part(0, 0, 1, 1, 1, 2));
        assertThat(map.story().objects().get(0).position()).isEqualTo(new Cell(0, 0, 1));
        assertThat(map.story().done().get(0).box().first()).isEqualTo(new Cell(0, 0, 1));
        assertThat(write(map)).isEqualTo(write(read(STACKED)));
    }

    @ParameterizedTest
    @CsvSource({
        "square,NONE,90,1", "square,BOTH,90,1", "square,EAST_WEST,90,2",
        "hex,BOTH,60,2", "hex-flat,NONE,300,2", "stacked,NONE,0,2"
    })
    void onlyAMapThatFormatOneCannotHoldIsFormatTwo(String grid, Wrap wrap, int rotation, int format)
            throws IOException {
        TileMap map = read(
                        "{\"format\": 2, \"grid\": \"" + grid + "\", \"width\": 2, \"height\": 2, \"cells\": [0,0,0,0],"
                                + " \"palette\": [{\"tile\": \"a\", \"rotation\": " + rotation + "}]}")
                .toBuilder()
                .wrap(wrap)
                .build();
        JsonObject json = JsonParser.parseString(write(map)).getAsJsonObject();
        assertThat(json.get("format").getAsInt()).isEqualTo(format);
        assertThat(json.has("grid") && json.has("levels")).isEqualTo(format == 2);
        TileMap again = read(json.toString());
        assertThat(again.topology().id()).isEqualTo(grid);
        assertThat(again.wrap()).isEqualTo(wrap);
        assertThat(again.at(0).turn().degrees()).isEqualTo(rotation);
    }

    @Test
    void inFormatOneTheNewKeysAreAStudiosOwn() throws IOException {
        TileMap map = read(
                """
                {"format": 1, "grid": true, "levels": [3], "width": 1, "height": 1, "cells": [0],
                 "palette": [{"tile": "a", "climb": "rope"}], "objects": [{"kind": "key", "x": 0, "y": 0, "z": 2.5}]}""");
        assertThat(map.extent()).isEqualTo(Extent.square(1, 1));
        assertThat(write(map))
                .contains("\"format\": 1", "\"grid\": true", "\"levels\": [3]", "\"climb\":\"rope\"", "\"z\":2.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            "format": 2|"format": 3|is in format 3, and this version of Biomeforge reads formats 1 and 2
            "stacked"|"triangle"|unknown grid 'triangle'
            "stacked"|"hex"|only a stacked map has levels
            "levels": 2|"levels": 3|a 2x1x3 map has 6 cells, not 4
            "levels": 2|"levels": 2000000000|from 1 to 256 levels
            "z": 1|"z": 2|is outside the map
            "rotation": 90|"rotation": 60|rotation must be 0, 90, 180 or 270
            [0, 0, 1, 1, 1, 2]|[0, 0, 1]|[column, row, level, columns, rows, levels]
            """)
    void damageIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> read(STACKED.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
