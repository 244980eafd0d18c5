package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Terrain;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.testing.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BiomeLearnerTest extends LearnTestBase {
    private static final String ROOMS =
            """
            ..........
            .####..##.
            .#~~#..##.
            .####.....
            ......###.
            ..##..#~#.
            ..##..###.
            ..........
            """;

    private static Set<List<String>> windows(List<String> rows, int size) {
        Set<List<String>> found = new HashSet<>();
        for (int y = 0; y + size <= rows.size(); y++) {
            for (int x = 0; x + size <= rows.get(y).length(); x++) {
                int west = x;
                found.add(rows.subList(y, y + size).stream()
                        .map(row -> row.substring(west, west + size))
                        .toList());
            }
        }
        return found;
    }

    private static int patterns(Biome biome) {
        return biome.patterns().orElseThrow().windows().size();
    }

    @ParameterizedTest
    @CsvSource({"2, 30, 11", "3, 30, 11", "3, 3, 3", "4, 9, 7", "3, 2, 1"})
    void aMapHasItsSizeAndOnlyTheSamplesWindows(int size, int width, int height) throws IOException {
        Biome biome = learn(Map.of("size", size), write("rooms.txt", ROOMS));
        for (int seed = 0; seed < 5; seed++) {
            List<String> rows = rows(Request.of(biome).size(width, height).seed("" + seed));
            assertThat(rows).hasSize(height).allMatch(row -> row.length() == width);
            assertThat(windows(ROOMS.lines().toList(), size)).containsAll(windows(rows, size));
        }
    }

    @Test
    void pinsRulesAndEditsSpeakOfTiles() throws IOException {
        Biome biome = learn(Map.of("size", 3, "wrap", true), write("rooms.txt", ROOMS));
        Request.Builder request = Request.of(biome)
                .size(24, 16)
                .pins(List.of(new Pin(23, 15, "~"), new Pin(0, 0, "#")))
                .rules(List.of(Clause.parse("count ~ min=7 max=7")));
        String text = String.join("", rows(request));
        assertThat(text).startsWith("#").endsWith("~");
        assertThat(text.chars().filter(glyph -> glyph == '~')).hasSize(7);

        Set<List<String>> known =
                windows((ROOMS + ROOMS).lines().map(row -> row + row).toList(), 3);
        TileMap map = engine.generate(Request.of(biome).size(24, 16).build());
        TileMap painted = new Terrain(engine, map, biome)
                .paint(Area.of(12, 8), map.at(12, 8).tile().equals("~") ? "." : "~", Optional.empty())
                .map();
        assertThat(painted.at(12, 8)).isNotEqualTo(map.at(12, 8));
        assertThat(known).containsAll(windows(render(painted, "text").lines().toList(), 3));

        for (double wish : new double[] {0.1, 0.25}) {
            TileMap shared = engine.generate(Request.of(biome)
                    .size(48, 48)
                    .rules(List.of(Clause.parse("share # of=" + wish)))
                    .build());
            assertThat(cellsOf(shared, "#") / (48.0 * 48)).isCloseTo(wish, within(0.03));
        }
    }

    @Test
    void theOptionsChangeWhatIsLearned() throws IOException {
        Path corner = write("corner.txt", "ab\ncd");
        assertThat(IntStream.rangeClosed(1, 8))
                .allSatisfy(copies -> assertThat(patterns(learn(Map.of("size", 2, "symmetry", copies), corner)))
                        .isEqualTo(copies));
        assertThat(patterns(learn(Map.of("size", 2, "wrap", true), corner))).isEqualTo(4);
        assertThat(rows(Request.of(learn(Map.of("size", 1, "wrap", true), corner))
                        .size(4, 2)
                        .pins(List.of(new Pin(0, 0, "d")))))
                .containsExactly("dcdc", "baba");

        Path specks = write("specks.txt", "........\n..##..M.\n........\n........");
        assertThat(patterns(learn(Map.of("size", 2), specks))).isEqualTo(11);
        assertThat(patterns(learn(Map.of("size", 2, "least", 2), specks)))
                .as("the common one, and the lone tile's four")
                .isEqualTo(5);

        Biome meadow =
                learn(Map.of("size", 2, "wrap", true, "ground", true), write("meadow.txt", "....\n.*..\n.|..\n____"));
        assertThat(rows(Request.of(meadow).size(30, 6))).last().isEqualTo("_".repeat(30));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab\r\ncd\r\n", "ab\ncd", "\uFEFFab\rcd\r\r", "ab  \ncd\t\n\n"})
    void textIsReadAsEditorsSaveIt(String text) throws IOException {
        assertThat(rows(Request.of(learn(Map.of("size", 2), write("s.txt", text)))
                        .size(2, 2)))
                .containsExactly("ab", "cd");
    }

    @Test
    void aShortRowIsFilledIfSpacesAreTilesAndElseExplained() throws IOException {
        assertThat(rows(Request.of(learn(Map.of("size", 3), write("s.txt", "# #\n#\n  #")))
                        .size(3, 3)))
                .containsExactly("# #", "#  ", "  #");
        assertThatThrownBy(() -> learn(Map.of(), write("s.txt", "abc\nab\nabc")))
                .hasMessageContainingAll("s.txt:2:1", "2 cells, but the first has 3");
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_BYTE_INDEXED, BufferedImage.TYPE_3BYTE_BGR})
    void eachColourOfAPictureIsATile(int type) throws IOException {
        BufferedImage image = new BufferedImage(2, 2, type);
        boolean alpha = type == BufferedImage.TYPE_INT_ARGB;
        image.setRGB(
                0, 0, 2, 2, new int[] {0xFF3366CC, 0xFFFF0000, alpha ? 0x00123456 : -1, alpha ? 0x10654321 : -1}, 0, 2);
        ImageIO.write(image, "png", folder.resolve("s.png").toFile());
        TileMap map = engine.generate(Request.of(learn(Map.of("size", 2), folder.resolve("s.png")))
                .size(2, 2)
                .build());
        assertThat(pieces(map))
                .map(Piece::tile)
                .containsExactly("3366cc", "ff0000", alpha ? "clear" : "ffffff", alpha ? "clear" : "ffffff");
        assertThat(picture(map, 1).getRGB(0, 0)).isEqualTo(0xFF3366CC);
    }

    @Test
    void aSavedMapKeepsItsTurnsItsLargeTilesAndItsLooks() throws IOException {
        TileMap town = engine.generate(Request.of(engine.biome("city"))
                .size(5, 5)
                .pins(List.of(new Pin(2, 2, "inn")))
                .build());
        Biome biome = learn(Map.of("size", 5), write("town.json", render(town, "json")));
        TileMap again = engine.generate(Request.of(biome).size(5, 5).build());
        assertThat(pieces(again))
                .map(piece -> piece.withLook(Look.plain("", true)))
                .isEqualTo(pieces(town).stream()
                        .map(piece -> piece.withLook(Look.plain("", true)))
                        .toList());
        assertThat(TestPictures.difference(picture(again, 24), picture(town, 24)))
                .isLessThan(3);

        Biome turned = learn(Map.of("size", 5, "symmetry", 8), folder.resolve("town.json"));
        assertThat(patterns(turned)).isEqualTo(8);
        assertThat(IntStream.range(0, 20))
                .allMatch(seed -> cellsOf(
                                engine.generate(Request.of(turned)
                                        .size(5, 5)
                                        .seed("" + seed)
                                        .build()),
                                "inn")
                        == cellsOf(town, "inn"));
    }

    @ParameterizedTest
    @CsvSource({"Lake, 8, 437", "Dungeon, 8, 84", "Village, 2, 54"})
    void theOriginalSamplesGiveTheirPatterns(String name, int symmetry, int count) throws IOException {
        assertThat(patterns(learn(
                        Map.of("symmetry", symmetry, "wrap", true),
                        TestFiles.data("mxgmn").resolve("samples/" + name + ".png"))))
                .isEqualTo(count);
    }
}
