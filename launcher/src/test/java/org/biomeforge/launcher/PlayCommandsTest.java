package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlayCommandsTest extends CliTestBase {
    private static final int GREEN = 0xFF00C000;

    @BeforeEach
    void writeMap() throws IOException {
        write(
                "hall.json",
                """
                {"format": 1, "width": 6, "height": 2, "cells": [0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0],
                 "palette": [{"tile": "floor"}, {"tile": "wall", "passable": false}],
                 "objects": [{"kind": "door", "x": 2, "y": 0}, {"kind": "monster", "x": 4, "y": 0}]}""");
    }

    private TileMap hall() {
        return engine.open(folder.resolve("hall.json"));
    }

    @Test
    void aHeroExploresAndEveryExportKeepsTheFigures() throws IOException {
        BufferedImage face = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
        int[] green = new int[6];
        Arrays.fill(green, GREEN);
        face.setRGB(0, 0, 3, 2, green, 0, 3);
        ImageIO.write(face, "png", folder.resolve("vampire.png").toFile());
        cli.ok("edit @hall.json place hero 0,0 --label Ada --color #ff0000 --picture @vampire.png");
        cli.ok("edit @hall.json set 4,0 --size 2");
        cli.ok("edit @hall.json explore");
        assertThat(cli.ok("render @hall.json --players -o -")).isEqualTo("Hf|░░░\nffw░░░\n");
        cli.ok("render @hall.json -o @hall.tmx -o @hall.glb");
        assertThat(Files.readString(folder.resolve("hall.tmx")))
                .contains("value=\"ada\"", "#ff0000", "name=\"shut\"", "name=\"size\"", "data:image/png;base64,");
        assertThat(Files.readString(folder.resolve("hall.glb"), StandardCharsets.ISO_8859_1))
                .contains("\"figure\":\"ada\"", "\"shut\":true", "\"size\":2");

        assertThat(cli.ok("edit @hall.json move ada 2,0 --as ada")).contains("It opened the door at 2,0.");

        assertThat(cli.ok("render @hall.json --players -o -")).startsWith("ffHfMM\n");
        assertThat(picture(hall(), 40).getRGB(100, 20)).isEqualTo(GREEN);
        assertThat(Files.readString(folder.resolve("hall.json")))
                .containsOnlyOnce("\"data\"")
                .doesNotContain("vampire");
        cli.ok("edit @hall.json set 2,0 --label Bea");
        cli.ok("edit @hall.json remove 2,0 --kind door");
        assertThat(hall().story().objects()).extracting(MapObject::label).containsExactly("", "Bea");
        assertThat(hall().story().objects()).extracting(MapObject::id).containsExactly("monster", "ada");
    }

    @Test
    void aBiomesOwnHeroIsAPlainObjectAsItWasInVersionOne() throws IOException {
        write("biome.yaml", "id: hall\ntiles: {floor: {}, wall: {passable: false}}\nobjects: {hero: {glyph: 'Y'}}");
        cli.ok("edit @hall.json fog 3,0:5,1");

        cli.ok("edit @hall.json place hero 0,0 --biome @biome.yaml");

        assertThat(cli.ok("render @hall.json --players -o -")).isEqualTo("Yf/░░░\nffw░░░\n");
        assertThat(Files.readString(folder.resolve("hall.json")))
                .contains("\"format\": 1")
                .doesNotContain("figure");
        cli.ok("edit @hall.json move 0,0 1,0");
        assertThat(cli.ok("render @hall.json --players -o -")).startsWith("fY/fMf");
    }
}
