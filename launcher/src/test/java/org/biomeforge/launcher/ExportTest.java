package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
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
        assertThat(cli.refused("render @m.json --players -o @m.json")).contains("is an input of this command");
    }

    @Test
    void turnedCellsOfOneImageShareOneTile() throws Exception {
        cli.ok("generate --seed 1 -o @m.tmx --biome", imageBiome());
        assertThat(inTmx("count(//tileset/tile)")).isEqualTo("1");
        assertThat(Set.copyOf(List.of(inTmx("//data").trim().split(",\\s*")))).hasSize(8);
        assertThat(folder.resolve(inTmx("//image/@source"))).exists();
    }

    @Test
    void aBarePictureHasNoFiguresOrSecretsAndPrintsAtAnInchACell() throws Exception {
        cli.ok("generate --biome forest --size 6x6 --seed 1 -o @map.json");
        cli.ok("edit @map.json clear all");
        cli.ok("render @map.json --cell-size 50 -o @empty.png");
        for (String edit : List.of(
                "place hero 0,0 --label Ada",
                "place monster 1,0",
                "place exit 2,0",
                "place chest 3,0 --hidden",
                "fog 5,5")) {
            cli.ok("edit @map.json " + edit);
        }
        cli.ok("render @map.json --cell-size 50 --bare -o @bare.png");
        assertThat(folder.resolve("bare.png")).hasSameBinaryContentAs(folder.resolve("empty.png"));
        assertThat(cli.refused("render @map.json --bare -o @map.json")).contains("map.json");
        try (ImageInputStream png =
                ImageIO.createImageInputStream(folder.resolve("bare.png").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(png).next();
            reader.setInput(png);
            IIOMetadataNode facts = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
            IIOMetadataNode size =
                    (IIOMetadataNode) facts.getElementsByTagName("pHYs").item(0);
            assertThat(size.getAttribute("pixelsPerUnitXAxis") + " " + size.getAttribute("unitSpecifier"))
                    .isEqualTo("1969 meter");
        }
    }
}
