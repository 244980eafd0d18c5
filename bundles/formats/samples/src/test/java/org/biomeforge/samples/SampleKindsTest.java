package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.map.Piece;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of file is read as what it is, or refused as that. */
class SampleKindsTest extends LearnTestBase {
    private static final int[] COLORS = {0x3366CC, 0xFF0000, 0xFFFFFF};
    private static final int[] CELLS = new Random(5).ints(100, 0, 3).toArray();

    private List<String> twoByTwo(Path sample) {
        Request request =
                Request.of(learn(Map.of("size", 2), sample)).size(2, 2).build();
        return pieces(engine.generate(request)).stream().map(Piece::tile).toList();
    }

    private Path draw(String name, String format, int width, int height, IntBinaryOperator color) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < width * height; pixel++) {
            image.setRGB(pixel % width, pixel / width, color.applyAsInt(pixel % width, pixel / width));
        }
        assertThat(ImageIO.write(image, format, folder.resolve(name).toFile())).isTrue();
        return folder.resolve(name);
    }

    private static String sampleText(BiomeLearner learner) {
        return new String(learner.files("b").get("samples/s.txt"), StandardCharsets.UTF_8);
    }

    @Test
    void aTableMayWriteWholeNumbersWithAPointAndTextAmongThemIsWarnedOf() throws IOException {
        assertThat(twoByTwo(write("s.csv", "1,2.0\n3,4.00"))).containsExactly("1", "2", "3", "4");
        Path titled = write("t.csv", "\nLevel one,\n1,2\n3,4");
        assertThat(warningsOf(() -> learner(Map.of(), titled)))
                .singleElement()
                .asString()
                .contains("'Level one' on line 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<?xml version='1.0'?><tileset name='a'/> | a Tiled tileset",
                "{\"tilewidth\": 8, \"tilecount\": 4} | a Tiled tileset",
                "{\"name\": \"package\"} | a JSON file",
                "[1, 2, 3] | a JSON file",
                "<svg width='3'></svg> | an SVG drawing",
                "%PDF-1.4 | a PDF document"
            })
    void otherFilesAreRefusedAsWhatTheyAre(String content, String kind) {
        assertThatThrownBy(() -> learn(Map.of(), write("s.txt", content))).hasMessageContainingAll("s.txt", kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif"})
    void picturesAreReadWhateverTheirNames(String format) throws IOException {
        assertThat(twoByTwo(draw("s.txt", format, 2, 2, (x, y) -> COLORS[x + y])))
                .containsExactly("3366cc", "ff0000", "ff0000", "ffffff");
    }

    @Test
    void mapsAreReadWhateverTheirNamesAndAGuessedEncodingWarns() throws IOException {
        String map =
                """
                {"width": 2, "height": 2, "layers": [{"width": 2, "height": 2, "data": [1, 1, 1, 2]}],
                 "tilesets": [{"firstgid": 1, "tiles": [{"id": 0, "type": "草"}, {"id": 1, "type": "rock"}]}]}""";
        assertThat(twoByTwo(write("tiled.txt", map))).containsExactly("草", "草", "草", "rock");
        String saved = render(
                engine.generate(Request.of(learn(Map.of("size", 2), write("s.txt", "ab\ncd")))
                        .size(2, 2)
                        .build()),
                "json");
        assertThat(twoByTwo(write("saved.tmj", saved))).containsExactly("a", "b", "c", "d");

        Path chinese = Files.write(folder.resolve("gbk.tmj"), map.getBytes(Charset.forName("GBK")));
        assertThat(warningsOf(() -> learner(Map.of(), chinese))).anyMatch(warning -> warning.contains("not UTF-8"));
    }

    @ParameterizedTest
    @CsvSource({"8, 0", "3, 0", "5, 2"})
    void anEnlargedPictureIsLearnedAtItsOwnScale(int scale, int cropped) throws IOException {
        int first = cropped == 0 ? 0 : 1;
        String small = sampleText(learner(
                Map.of(),
                draw("s.png", "png", 10 - first, 10 - first, (x, y) -> COLORS[CELLS[(y + first) * 10 + x + first]])));
        int side = 10 * scale - cropped;
        Path large = draw(
                "s.png",
                "png",
                side,
                side,
                (x, y) -> COLORS[CELLS[(y + cropped) / scale * 10 + (x + cropped) / scale]]);
        assertThat(warningsOf(
                        () -> assertThat(sampleText(learner(Map.of(), large))).isEqualTo(small)))
                .anyMatch(warning -> warning.contains("enlarged " + scale + " times"));
        assertThat(sampleText(new BiomeLearner(engine).cutInto(1, 1).add(large)).lines())
                .hasSize(side);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aScreenshotIsCutIntoItsTilesWhereverItBegins(int scrolled) throws IOException {
        int[] art = new Random(1).ints(3 * 8 * 6, 0, 1 << 24).toArray();
        Path shot = draw("s.png", "png", 72, 54, (x, y) -> {
            int tile = CELLS[(y + scrolled) / 6 * 10 + (x + scrolled) / 8];
            return art[tile * 48 + (y + scrolled) % 6 * 8 + (x + scrolled) % 8];
        });
        Biome biome = store(new BiomeLearner(engine).cutInto(8, 6).add(shot).files("b"));
        assertThat(biome.tiles()).hasSize(3);
        assertThat(biome.variants()).allMatch(variant -> variant.look().image().isPresent());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s.csv | 1,20/0,-1/",
                "s.txt | 1,20,/0,-1",
                "s.txt | 1, 20,/0, -1,//",
                "s.csv | sep=;/1;20/0;",
                "s.tsv | 1\t20/0\t-1",
                "s.csv | \uFEFF\"1\",\"20\"/\"0\",\"\""
            })
    void tablesAreReadAsToolsSaveThem(String name, String rows) throws IOException {
        assertThat(twoByTwo(write(name, rows.replace("/", "\r\n")))).containsExactly("1", "20", "0", "empty");
    }

    @Test
    void commasStayTilesInADrawingAndARaggedTableIsRefused() throws IOException {
        assertThat(twoByTwo(write("s.txt", ".,\n,#"))).containsExactly(".", "comma", "comma", "#");
        assertThatThrownBy(() -> learn(Map.of(), write("s.csv", "1,2,3\n1,2\n1,2,3")))
                .hasMessageContainingAll("s.csv:2", "2 values, but the first has 3");
    }

    @Test
    void ldtkStacksItsIntGridLayersAndFollowsLevelsToTheirFiles() throws IOException {
        write(
                "game/one.ldtkl",
                """
                {"layerInstances": [
                  {"__identifier": "Loot", "__cWid": 2, "__cHei": 2, "intGridCsv": [0, 0, 0, 7]},
                  {"__identifier": "Walls", "__cWid": 2, "__cHei": 2, "intGridCsv": [0, 1, 2, 1]}]}""");
        Path project = write(
                "game.ldtk",
                """
                {"jsonVersion": "1.5.3", "levels": [{"layerInstances": null, "externalRelPath": "game/one.ldtkl"}],
                 "defs": {"layers": [{"identifier": "Walls", "intGridValues": [
                   {"value": 1, "identifier": "rock", "color": "#102030"}, {"value": 2, "identifier": null}]}]}}""");
        assertThat(twoByTwo(project)).containsExactly("empty", "rock", "2", "7+rock");
    }

    @Test
    void ldtksOwnExampleGivesItsWallsAndNamesItsArt() {
        Path project = TestFiles.data("ldtk/AutoLayers_1_basic.ldtk");
        assertThat(warningsOf(() -> assertThat(learn(Map.of(), project).tiles())
                        .map(Tile::name)
                        .containsExactly("walls", "empty")))
                .singleElement()
                .asString()
                .contains("the art of 'IntGrid_layer'");
    }
}
