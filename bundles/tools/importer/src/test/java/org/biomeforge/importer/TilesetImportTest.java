package org.biomeforge.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.tiledfile.TileIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilesetImportTest extends ImportTestBase {
    private static final String COLORS = "<wangcolor name='land'/><wangcolor name='sea'/>";

    /** Land, and land with sea in its north-east corner. */
    private static final String COAST = set("Coast", "corner", COLORS, "0,1,0,1,0,1,0,1", "0,2,0,1,0,1,0,1");

    private static String set(String name, String type, String colors, String... ids) {
        return "<wangsets><wangset name='" + name + "' type='" + type + "'>" + colors
                + IntStream.range(0, ids.length)
                        .filter(id -> !ids[id].isEmpty())
                        .mapToObj(id -> "<wangtile tileid='" + id + "' wangid='" + ids[id] + "'/>")
                        .collect(Collectors.joining())
                + "</wangset></wangsets>";
    }

    private Path tileset(String content) throws IOException {
        draw("t.png", 16, 4, (x, y) -> x * 4000 + y * 60);
        return write(
                "t.tsx",
                "<tileset name='t' tilewidth='4' tileheight='4' tilecount='4' columns='4'><image source='t.png'/>"
                        + content + "</tileset>");
    }

    private List<String> edges(String content) throws IOException {
        return imported(tileset(content)).biome().variants().stream()
                .map(ImportTestBase::edgesOf)
                .toList();
    }

    @Test
    void eachKindOfSetGivesItsLabelsClockwise() throws IOException {
        assertThat(edges(COAST)).containsExactly("land/land/land/land", "land sea/sea land/land/land");
        assertThat(edges(set("s", "edge", COLORS, "1,0,2,0,0,0,2,0"))).containsExactly("land/sea/none/sea");
        assertThat(edges(set("s", "mixed", COLORS, "1,1,2,2,2,1,1,1")))
                .containsExactly("land/land sea sea/sea sea land/land");
    }

    @Test
    void filesFromBeforeTiledOneFiveAreRead() throws IOException {
        assertThat(
                        edges(
                                "<terraintypes><terrain name='land'/><terrain name='sea'/></terraintypes><tile id='1' terrain='0,1,0,'/>"))
                .containsExactly("land sea/sea none/none land/land");
        assertThat(edges(set("s", "", "<wangedgecolor name='land'/><wangedgecolor name='road'/>", "0x01010201")))
                .containsExactly("land/road/land/land");
    }

    @Test
    void aWeightIsTheTilesProbabilityTimesThoseOfItsTerrains() throws IOException {
        Biome biome = imported(tileset(
                        "<tile id='1' probability='0.5'/>" + COAST.replace("name='sea'", "name='sea' probability='3'")))
                .biome();
        assertThat(biome.variants()).map(Variant::weight).containsExactly(1.0, 1.5);
    }

    @ParameterizedTest
    @CsvSource({
        "rotate=\"1\", 4",
        "hflip=\"1\", 2",
        "vflip=\"1\", 2",
        "hflip=\"1\" vflip=\"1\", 4",
        "rotate=\"1\" vflip=\"1\", 8",
        "rotate=\"0\", 1"
    })
    void eachAllowedTransformationIsAVariantWhoseFlagsAgreeWithItsEdges(String allowed, int ways) throws IOException {
        List<Variant> coasts =
                imported(tileset("<transformations " + allowed + "/>" + COAST)).biome().variants().stream()
                        .filter(variant -> variant.carries("sea"))
                        .toList();
        assertThat(coasts).hasSize(ways).allSatisfy(variant -> {
            int id = TileIds.turned(variant.look().tiled().orElseThrow().ids().get(0), variant.turn(), false);
            Turn turn = TileIds.turnOf(id, false);
            // The sea is at the end of the north side, which a flip makes its start.
            List<String> north = variant.edge(Topology.SQUARE.move(0, turn));
            assertThat(north).isEqualTo(turn.mirrored() ? List.of("sea", "land") : List.of("land", "sea"));
            assertThat(variant.weight()).isEqualTo(1);
        });
    }

    @Test
    void preferringUntransformedTilesTurnsOnlyWhatIsNotDrawn() throws IOException {
        String set =
                set("s", "edge", COLORS, "1,0,1,0,1,0,1,0", "2,0,1,0,2,0,1,0", "1,0,2,0,1,0,2,0", "2,0,1,0,1,0,1,0");
        assertThat(edges("<transformations rotate='1' preferuntransformed='1'/>" + set))
                .hasSize(7)
                .doesNotHaveDuplicates();
    }

    @Test
    void setsThatShareATerrainAreJoinedAndTheOthersAreNamed() throws IOException {
        Path file = tileset(COAST
                + set("Swamp", "corner", "<wangcolor name='bog'/><wangcolor name='land'/>", "", "", "0,1,0,2,0,2,0,2")
                + set("Cave", "corner", "<wangcolor name='rock'/>", "", "", "", "0,1,0,1,0,1,0,1"));
        ImportResult result = imported(file);
        assertThat(result.biome().tiles()).map(Tile::name).containsExactly("land-0", "land-sea-1", "bog-land-2");
        assertThat(result.doubts()).anyMatch(doubt -> doubt.endsWith("add #NAME to the file's name: Cave"));
        assertThat(result.doubts()).anyMatch(doubt -> doubt.endsWith("rim: land-sea-1, bog-land-2"));
        assertThat(imported(folder.resolve("t.tsx#Cave")).biome().tiles())
                .map(Tile::name)
                .containsExactly("rock-3");
        assertThatThrownBy(() -> imported(folder.resolve("t.tsx#Cav"))).hasMessageContaining("Cave");
    }

    @Test
    void tilesWithNoTerrainAreCounted() throws IOException {
        assertThat(imported(tileset(COAST)).doubts()).anyMatch(doubt -> doubt.startsWith("2 of the 4 tiles"));
    }

    @Test
    void namesStayTextWhateverTheyHold() throws IOException {
        String colors = "<wangcolor name='null'/><wangcolor name='a, b: {é}'/>";
        assertThat(edges("<tile id='0' type='*x: #'/>" + set("s", "edge", colors, "1,0,2,0,1,0,2,0")))
                .containsExactly("null/a- b- -é-/null/a- b- -é-");
    }

    @Test
    void badSetsAreRefusedWithTheCause() {
        assertThatThrownBy(() -> edges(set("s", "edge", COLORS, "3,0,1,0,1,0,1,0")))
                .hasMessageContaining("does not list");
        assertThatThrownBy(() -> edges(set("s", "edge", COLORS, "1,0"))).hasMessageContaining("must be 8 numbers");
        assertThatThrownBy(() -> edges("<tile id='0' probability='-1'/>" + COAST))
                .hasMessageContaining("cannot be -1");
    }

    @Test
    void mapsOfTiledsDesertMatchAtEveryCornerInItsOwnIds() throws IOException {
        Path file = TestFiles.data("tiled/desert.tsx");
        Map<String, String[]> wangIds = Pattern.compile("tileid=\"([0-9]+)\" wangid=\"(.*?)\"")
                .matcher(Files.readString(file))
                .results()
                .collect(Collectors.toMap(
                        tile -> tile.group(1), tile -> tile.group(2).split(",")));
        TileMap map = reopened(engine.generate(
                Request.of(imported(file).biome()).size(20, 20).seed("1").build()));
        List<String> ids = List.of(render(map, "csv").split("[,\n]"));
        assertThat(Set.copyOf(ids)).hasSizeGreaterThan(15).doesNotContain("45");
        List<String[]> cells = ids.stream().map(wangIds::get).toList();
        for (int cell = 0; cell < 19 * 20; cell++) {
            String southEast = cells.get(cell)[3];
            assertThat(cells.get(cell + 20)[1]).isEqualTo(southEast);
            if (cell % 20 < 19) {
                assertThat(List.of(cells.get(cell + 1)[5], cells.get(cell + 21)[7]))
                        .containsOnly(southEast);
            }
        }
    }
}
