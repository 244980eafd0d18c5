package org.biomeforge.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationsTest extends EngineTestBase {
    private static final String MOOR =
            """
            id: moor
            grid: %s
            size: %s
            tiles:
              heath: {weight: 3, edges: land, glyph: "."}
              rock: {weight: 2, edges: land, passable: false, glyph: "#"}
            """;

    private static final MapSpec SEEDED = MapSpec.of("moor").withSeed("1");

    private Operations moor(String grid, String size, HostLimits limits) throws IOException {
        return new Operations(engine, limits).withBiome("moor", biome(MOOR.formatted(grid, size)));
    }

    private Operations moor(String grid) throws IOException {
        return moor(grid, grid.equals("stacked") ? "6x6x4" : "6x6", HostLimits.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "square, 300x20, 128x20",
        "hex, 9x7, 9x7",
        "stacked, 9x7x5, 9x7x5",
        "stacked, 100x100x16, 64x64x16",
    })
    void theUsualSizeIsTheBiomesWithinTheHostsLimits(String grid, String own, String expected) throws IOException {
        Operations operations = moor(grid, own, HostLimits.TABLE);
        assertThat(operations.request(SEEDED).extent()).hasToString(expected);
        assertThat(operations.choices().findBiome("moor").orElseThrow().size()).hasToString(expected);
    }

    @Test
    void aSizeWithoutLevelsKeepsTheBiomes() throws IOException {
        assertThat(moor("stacked")
                        .request(SEEDED.withSize(MapSize.parse("3x2")))
                        .extent())
                .hasToString("3x2x4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    square  | 5x5x2      | only a stacked map has levels
                    square  | 129x5      | sides of 1 to 128 cells
                    stacked | 128x128x5  | at most 4 levels
                    stacked | 5x5x0      | from 1 to 256 levels
                    stacked | 5,6,7      | did you mean 5x6x7?
                    """)
    void aBadSizeIsRefusedWithItsCause(String grid, String size, String message) throws IOException {
        Operations operations = moor(grid, "4x4", HostLimits.TABLE);
        assertThatThrownBy(() -> operations.request(SEEDED.withSize(MapSize.parse(size))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    square   | 2,3   | 0
                    hex      | 2,3   | 0
                    hex-flat | 2,3   | 0
                    stacked  | 2,3,2 | 2
                    """)
    void aPinAndEveryEditReachTheirCell(String grid, String written, int level) throws IOException {
        Operations operations = moor(grid);
        Cell cell = new Cell(2, 3, level);
        Selection there = Selection.parse(written);
        PinSpec pin = PinSpec.parse(written + "=rock", operations.biome("moor"));
        TileMap pinned = operations.generate(SEEDED.withPins(List.of(pin))).map();
        assertThat(pinned.at(cell).tile()).isEqualTo("rock");

        List<EditSpec> edits = List.of(
                EditSpec.of(EditType.REROLL, there).withSeed("2"),
                EditSpec.of(EditType.CLEAR, there),
                EditSpec.of(EditType.BLOCK, there),
                EditSpec.of(EditType.PAINT, there).withTile(TileSpec.of("heath")),
                EditSpec.of(EditType.PLACE, there).withKind("chest"),
                EditSpec.of(EditType.HIDE, there),
                EditSpec.of(EditType.FOG, there));
        TileMap map = pinned;
        for (EditSpec edit : edits) {
            map = operations.edit(map, edit).map();
        }
        assertThat(map.at(cell).tile()).isEqualTo("heath");
        assertThat(map.story().objects()).extracting(MapObject::position).containsExactly(cell);
        assertThat(map.story().fog().stream()).containsExactly(map.extent().number(cell));
        for (int undone = 0; undone < edits.size(); undone++) {
            map = operations.edit(map, EditSpec.of(EditType.UNDO)).map();
        }
        assertThat(pieces(map)).isEqualTo(pieces(pinned));
        assertThat(map.story().objects()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    stacked | 0,0,0:1,1,4 | the nearest area is 0,0,0:1,1,3
                    hex     | 1,2,1       | 1,2,1 names a level, but a cell of a hex map is X,Y
                    square  | 1,2:3       | is not a cell such as 3,4
                    """)
    void cellsThatTheMapLacksAreRefused(String grid, String area, String message) throws IOException {
        Operations operations = moor(grid);
        TileMap map = operations.generate(SEEDED).map();
        assertThatThrownBy(() -> operations.edit(map, EditSpec.of(EditType.FOG, Selection.parse(area))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCellWithoutALevelIsOnTheLowestAndTheUserIsTold() throws IOException {
        Operations operations = moor("stacked");
        TileMap map = operations.generate(SEEDED).map();
        MapResult fogged = operations.edit(map, EditSpec.of(EditType.FOG, Selection.parse("1,2")));
        assertThat(fogged.map().story().fog().stream())
                .containsExactly(map.extent().number(1, 2, 0));
        assertThat(fogged.sentences())
                .contains("Note that 1,2 names no level, so it is taken as 1,2,0, on the lowest.");

        Box column = Box.between(new Cell(1, 2, 0), new Cell(1, 2, 3));
        assertThat(Selection.parse(column.toString()).within(map.extent())).isEqualTo(column);
    }

    @Test
    void aCutAwayHasTheLowerLevelsOnly() throws IOException {
        Operations operations = moor("stacked");
        TileMap map = operations.generate(SEEDED).map();
        ExportSpec text = ExportSpec.of("text");
        String cut = new String(operations.export(map, text.withCutAbove(1)).bytes(), StandardCharsets.UTF_8);
        assertThat(cut.replaceAll("[^.#]", "")).hasSize(6 * 6 * 2);
        assertThat(render(map, "text")).startsWith(cut);
        assertThatThrownBy(() -> operations.checkExport(text.withCutAbove(4), map.extent()))
                .hasMessage("the map has no level 4; they run from 0 to 3");
        assertThatThrownBy(() -> operations.checkExport(text.withCutAbove(0), Extent.square(2, 2)))
                .hasMessageStartingWith("only a stacked map can be cut away");
    }

    @Test
    void aGeneratorsWarningReachesTheResultAndTheRequestsOwnListener() throws IOException {
        String fallingBack = MOOR.formatted("square", "6x6") + "policy: [absent, weights]\n";
        Operations operations = new Operations(engine, HostLimits.NONE).withBiome("moor", biome(fallingBack));
        List<String> heard = new ArrayList<>();
        Request request = operations.request(SEEDED).toBuilder()
                .reportWarningsTo(heard::add)
                .build();
        MapResult result = operations.generate(request);
        assertThat(heard).singleElement().asString().contains("absent");
        assertThat(result.sentences()).containsExactly("Note that " + heard.get(0) + ".");
    }

    @Test
    void aMapOfOneTileIsDegenerateButAVariedOrSmallOneIsNot() throws IOException {
        Operations apart = new Operations(engine, HostLimits.NONE)
                .withBiome("moor", biome("id: moor\ntiles: {heath: {edges: land}, sea: {edges: water}}"));
        assertThat(apart.generate(SEEDED).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.topic()).isEqualTo(Warning.Topic.DEGENERATE);
            assertThat(warning.message()).contains("fills the whole map");
        });
        assertThat(apart.generate(SEEDED.withSize(new MapSize(3, 3))).warnings())
                .isEmpty();
        assertThat(moor("square").generate(SEEDED).warnings()).isEmpty();
    }

    @Test
    void anEditWithoutTheBiomeSaysSo() throws IOException {
        TileMap map = moor("square").generate(SEEDED).map();
        MapResult cleared =
                new Operations(engine, HostLimits.NONE).edit(map, EditSpec.of(EditType.CLEAR, Selection.ALL));
        assertThat(cleared.warnings()).extracting(Warning::topic).containsExactly(Warning.Topic.MISSING_BIOME);
    }

    @Test
    void whatDoesNotWorkOnAGridIsNeitherOfferedNorStarted() throws IOException {
        Operations operations = moor("stacked");
        Choices.BiomeChoice offered = operations.choices().findBiome("moor").orElseThrow();
        assertThat(offered.topology()).isEqualTo(Topology.STACKED);
        assertThat(offered.generators()).extracting(Choices.GeneratorChoice::id).containsExactly("wfc");
        assertThatThrownBy(() -> operations.request(SEEDED.withGenerator("perlin")))
                .hasMessageContaining("'perlin' does not work on a stacked grid");
    }

    @Test
    void aSpecCannotNameAFile() throws IOException {
        String file = write("moor.yaml", MOOR.formatted("square", "4x4")).toString();
        assertThatThrownBy(() -> new Operations(engine, HostLimits.TABLE).generate(MapSpec.of(file)))
                .hasMessageStartingWith("unknown biome");
    }

    @Test
    void tilesAreMendedByTheSolverWhateverTheBiomesGenerator() throws IOException {
        Operations operations = new Operations(engine, HostLimits.NONE)
                .withBiome("moor", biome(MOOR.formatted("square", "15x15") + "generator: perlin"));
        TileMap map = operations.generate(SEEDED).map();
        TileMap blocked = operations
                .edit(map, EditSpec.of(EditType.BLOCK, Selection.parse("0,0:3,0")))
                .map();
        assertThat(render(blocked, "text")).startsWith("####");
        EditSpec reroll =
                EditSpec.of(EditType.REROLL, Selection.parse("0,1:14,14")).withSeed("1");
        assertThat(pieces(operations.edit(blocked, reroll).map())).isNotEqualTo(pieces(blocked));
    }

    @Test
    void thePlayersCopyHasNoSeedToLiftTheFogWith() throws IOException {
        Operations operations = moor("square");
        TileMap map = operations.generate(SEEDED.withSeed("peat-bog")).map();
        ExportSpec saved = ExportSpec.mapFile(engine.catalog());
        ExportedFile masters = operations.export(map, saved);
        ExportedFile players = operations.export(map, saved.withPlayersView(true));
        assertThat(masters.name()).isEqualTo("moor-peat-bog.json");
        assertThat(masters.bytes()).asString(StandardCharsets.UTF_8).contains("peat-bog");
        assertThat(players.name()).isEqualTo("moor-players.json");
        assertThat(players.bytes()).asString(StandardCharsets.UTF_8).doesNotContain("peat-bog");
    }
}
