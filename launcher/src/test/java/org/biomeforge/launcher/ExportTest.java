package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;

class ExportTest extends ExportTestBase {
    private String inTmx(String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(folder.resolve("m.tmx").toFile()));
    }

    @Test
    void textStaysTextInEveryFormat() throws Exception {
        story("desert");
        cli.ok("edit @m.json place key 0,0 --label", "--hidden");
        cli.ok("edit @m.json place boss 0,1 --label", "bell\u0007");
        cli.ok("render @m.json -o @m.tmx -o @m.glb");
        assertThat(cli.json("m.json")
                        .getAsJsonArray("objects")
                        .get(0)
                        .getAsJsonObject()
                        .get("label")
                        .getAsString())
                .isEqualTo(AWKWARD);
        assertThat(inTmx("//object[@type='chest']/@name")).isEqualTo(AWKWARD);
        assertThat(inTmx("//object[@type='chest']//property[@name='note']/@value"))
                .isEqualTo("SECRET " + AWKWARD);
        assertThat(inTmx("//object[@type='key']/@name")).isEqualTo("--hidden");
        assertThat(inTmx("//object[@type='boss']/@name")).isEqualTo("bell\uFFFD");
        assertThat(glbJson("m.glb").getAsJsonArray("nodes").asList().stream()
                        .map(node -> node.getAsJsonObject().getAsJsonObject("extras")))
                .anyMatch(extras ->
                        extras != null && extras.get("label").getAsString().equals(AWKWARD));
    }

    @Test
    void thePlayersViewDoesNotDependOnAnySecret() throws IOException {
        story("forest");
        List<String> endings = List.of("txt", "png", "json", "glb", "tmx", "uvtt");
        endings.forEach(ending -> cli.ok("render @m.json --players --cell-size 16 -o @p." + ending));
        Map<String, byte[]> before = new HashMap<>();
        for (String ending : endings) {
            before.put(ending, Files.readAllBytes(folder.resolve("p." + ending)));
        }
        for (String edit : List.of("remove 3,2", "set 1,1 --note other", "place door 7,1", "place door 4,4 --hidden")) {
            cli.ok("edit @m.json " + edit);
        }
        JsonObject map = cli.json("m.json");
        JsonArray cells = map.getAsJsonArray("cells");
        cells.set(
                7,
                new JsonPrimitive((cells.get(7).getAsInt() + 1)
                        % map.getAsJsonArray("palette").size()));
        cli.write("m.json", map.toString());
        for (String ending : endings) {
            cli.ok("render @m.json --players --cell-size 16 -o @p." + ending);
            assertThat(folder.resolve("p." + ending)).hasBinaryContent(before.get(ending));
        }
        assertThat(cli.read("p.json")).contains("chest").doesNotContain("SECRET");
        assertThat(cli.refused("render @m.json --players -o @m.json")).contains("lose its secrets");
    }

    @Test
    void universalVttHasMergedWallsRoundWhatBlocksSightAndClosedDoors() throws IOException {
        cli.write(
                "m.json",
                """
                {"format": 1, "width": 5, "height": 3,
                 "palette": [{"tile": "floor"}, {"tile": "wall", "passable": false}, {"tile": "deep_water", "passable": false}],
                 "cells": [1,1,1,0,2, 1,0,1,0,1, 1,1,1,0,0], "objects": [{"kind": "door", "x": 3, "y": 1}]}""");
        cli.ok("render @m.json -o @m.dd2vtt");
        JsonObject vtt = cli.json("m.dd2vtt");
        assertThat(vtt.get("format")).hasToString("0.3");
        assertThat(vtt.get("resolution"))
                .isEqualTo(JsonParser.parseString(
                        "{map_origin: {x: 0, y: 0}, map_size: {x: 5, y: 3}, pixels_per_grid: 100}"));
        assertThat(vtt.getAsJsonArray("line_of_sight").asList().stream()
                        .map(wall -> wall.toString().replaceAll("[^\\d}]", "").replace('}', ' ')))
                .containsExactly("30 33 03 00 30 ", "51 52 42 41 51 ", "22 21 11 12 22 ");
        JsonObject door = vtt.getAsJsonArray("portals").get(0).getAsJsonObject();
        assertThat(door.get("bounds")).isEqualTo(JsonParser.parseString("[{x: 3, y: 1.5}, {x: 4, y: 1.5}]"));
        assertThat(door.get("closed").getAsBoolean()).isTrue();
        assertThat(vtt.getAsJsonArray("lights")).isEmpty();
        byte[] image = Base64.getDecoder().decode(vtt.get("image").getAsString());
        assertThat(ImageIO.read(new ByteArrayInputStream(image)).getWidth()).isEqualTo(500);
    }

    @Test
    void aLongMapsPictureStaysUnderTheLimit() throws IOException {
        cli.ok("generate --size 256x1 -o @m.uvtt --biome", imageBiome());
        assertThat(cli.json("m.uvtt")
                        .getAsJsonObject("resolution")
                        .get("pixels_per_grid")
                        .getAsInt())
                .isEqualTo(63);
    }

    @Test
    void turnedCellsOfOneImageShareOneTile() throws Exception {
        cli.ok("generate --seed 1 -o @m.tmx --biome", imageBiome());
        assertThat(inTmx("count(//tileset/tile)")).isEqualTo("1");
        assertThat(Set.copyOf(List.of(inTmx("//data").trim().split(",\\s*")))).hasSize(8);
        assertThat(folder.resolve(inTmx("//image/@source"))).exists();
    }

    @Test
    void theGridAndCoordinatesAreOptional() throws IOException {
        story("city");
        cli.ok("render @m.json -o @plain.png");
        cli.ok("render @m.json --grid -o @grid.png");
        cli.ok("render @m.json --coordinates -o @numbers.png");
        BufferedImage plain = cli.image("plain.png");
        assertThat(cli.image("grid.png").getRGB(64, 300)).isNotEqualTo(plain.getRGB(64, 300));
        assertThat(cli.image("grid.png").getRGB(70, 300)).isEqualTo(plain.getRGB(70, 300));
        BufferedImage numbers = cli.image("numbers.png");
        int left = numbers.getWidth() - 512;
        assertThat(difference(numbers.getSubimage(left, numbers.getHeight() - 384, 512, 384), plain))
                .isZero();
        assertThat(difference(numbers.getSubimage(left, 0, 64, 30), numbers.getSubimage(left + 64, 0, 64, 30)))
                .isGreaterThan(100);
    }
}
