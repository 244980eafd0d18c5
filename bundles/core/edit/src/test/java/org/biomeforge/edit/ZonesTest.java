package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.World;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Flood;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZonesTest extends EngineTestBase {
    private static final String TILES = "id: zoned\ntiles: {a: {glyph: a}, b: {glyph: b}, c: {glyph: c}}\n";

    /** Every cell's tile follows from where the zones lie. */
    private static final String EVERY_LAYOUT =
            """
            zones:
              plain: {tiles: a}
              hills: {noise: {scale: 9, min: 0.7}, tiles: b}
              towns: {center: {radius: 2, every: 15}, tiles: b}
              roads: {route: {between: towns}, tiles: c}
              river: {route: {across: any, every: 30, straight: 2}}
              banks: {near: {zone: river, steps: 2}, outside: river, tiles: c}
            """;

    private static final String CANALS =
            """
            id: canals
            tiles:
              land: {edges: land, glyph: "."}
              reach: {rotate: true, glyph: "~", edges: {north: water, east: land, south: water, west: land}}
              bend: {rotate: true, glyph: "~", edges: {north: water, east: water, south: land, west: land}}
              basin: {rotate: true, glyph: o, edges: {north: water, east: land, south: land, west: land}}
            zones:
              dry: {tiles: land}
              canal: {route: {across: east-west, wander: 1, edge: water}, tiles: [reach, bend]}
            """;

    private Request.Builder request(String zones, int side) throws IOException {
        return Request.of(biome(TILES + zones)).size(side, side);
    }

    private static TileMap make(Request.Builder request) {
        return engine.generate(request.build());
    }

    private static int regionOfFirst(TileMap map, String glyph) {
        int first = glyphs(map).replace("\n", "").indexOf(glyph);
        return new Flood(map.grid())
                .run(
                        IntStream.of(first),
                        cell -> map.at(cell).lookOrPlain().glyph().equals(glyph))
                .count();
    }

    @Test
    void theLastZoneToNameATileDecidesForIt() throws IOException {
        String zones =
                """
                zones:
                  all: {tiles: [not c, b * 0]}
                  east: {sketch: [".##"], tiles: [a * 0, b * 1]}
                  far: {sketch: ["..#"], tiles: [b * 0, c * 5]}
                """;
        assertThat(glyphs(make(request(zones, 6).size(6, 2)))).isEqualTo("aabbcc\naabbcc\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 60})
    void noiseCoversItsShareOfAnyMap(int side) throws IOException {
        Request.Builder request =
                request("zones: {all: {tiles: a}, high: {noise: {scale: 8, min: 70%}, tiles: b}}", side);
        for (int seed = 0; seed < 10; seed++) {
            assertThat(cellsOf(make(request.seed("" + seed)), "b") / (double) (side * side))
                    .isBetween(0.22, 0.38);
        }
    }

    @ParameterizedTest
    @EnumSource
    void routesJoinAllTheirCentresAndReachTheRim(Topology topology) throws IOException {
        Request.Builder request = request(
                "grid: " + topology + "\nzones: {all: {tiles: a}, towns: {center: {radius: 1, every: 10}, tiles: b},"
                        + " roads: {route: {between: towns, wander: 0.3}, tiles: b}}",
                30);
        for (int seed = 0; seed < 8; seed++) {
            TileMap map = make(request.size(30, 30, 1).seed("" + seed));
            Grid grid = map.grid();
            assertThat(regionOfFirst(map, "b")).isGreaterThan(80).isEqualTo((int) cellsOf(map, "b"));
            assertThat(IntStream.range(0, grid.size())
                            .filter(cell ->
                                    grid.isOnRim(cell) && map.at(cell).tile().equals("b")))
                    .hasSizeGreaterThan(1);
        }
    }

    @Test
    void factorsHoldOnEveryLevelAndListsOnTheLowest() throws IOException {
        TileMap map = make(request("grid: stacked\nzones: {all: {tiles: [not b, c * 0]}}", 6)
                .size(6, 6, 2));
        assertThat(cellsOf(map, "c")).isZero();
        assertThat(cellsOf(map.cutAbove(0), "b")).isZero();
        assertThat(cellsOf(map, "b")).isPositive();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRouteWithAnEdgeIsOneUnbrokenLine(boolean wraps) throws IOException {
        Request.Builder request = Request.of(biome(CANALS)).size(25, 17).wrap(wraps);
        for (int seed = 0; seed < 20; seed++) {
            TileMap map = make(request.seed("" + seed));
            assertThat(cellsOf(map, "basin")).isZero();
            assertThat(regionOfFirst(map, "~")).isBetween(25, 60).isEqualTo((int)
                    (cellsOf(map, "reach") + cellsOf(map, "bend")));
        }
    }

    @Test
    void aPinOrARuleWinsAndTheRestOfTheZoneStays() throws IOException {
        Request.Builder request = Request.of(biome(CANALS)).size(25, 17);
        TileMap whole = make(request);
        int wet = IntStream.range(0, 17)
                .filter(y -> !whole.at(12, y).tile().equals("land"))
                .findFirst()
                .orElseThrow();
        TileMap pinned = make(request.cellPins(List.of(new CellPin(Cell.of(12, wet), "land"))));
        assertThat(pinned.at(12, wet).tile()).isEqualTo("land");
        assertThat(IntStream.range(0, 25 * 17)
                        .filter(cell ->
                                !pinned.at(cell).tile().equals(whole.at(cell).tile())))
                .hasSizeLessThan(8);
        TileMap counted = make(request.cellPins(List.of()).rules(List.of(Clause.parse("count basin min=4"))));
        assertThat(cellsOf(counted, "basin")).isGreaterThanOrEqualTo(4);
    }

    @ParameterizedTest
    @EnumSource
    void aWorldHasTheSameZonesHoweverItIsCutAndARerollFindsThem(Topology topology) throws IOException {
        Biome biome = biome(TILES + "grid: " + topology + "\n" + EVERY_LAYOUT);
        World world = engine.world(Request.of(biome).size(20, 20, 1).build());
        TileMap wide = world.area(-20, -20, 40, 40);
        assertThat(cellsOf(wide, "c")).isPositive();
        // A reroll lays out its own small window, where the world laid out blocks.
        for (Area area : List.of(new Area(3, 5, 16, 14), new Area(18, 16, 39, 30))) {
            assertThat(glyphs(reroll(wide, biome, area))).isEqualTo(glyphs(wide));
        }
    }

    private static TileMap reroll(TileMap map, Biome biome, Area area) {
        return new Terrain(engine, map, biome).reroll(area, "again").map();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRerollKeepsTheZonesOfThePresetThatMadeTheMap(boolean wraps) throws IOException {
        Biome biome = biome(
                TILES + EVERY_LAYOUT + "presets: {dry: {zones: {river: ~, plain: {tiles: c}, roads: {tiles: a}}}}");
        assertThat(biome.preset("dry").zones()).hasSize(4);
        TileMap map = make(Request.of(biome).size(30, 24).wrap(wraps).zonesOf(biome.preset("dry")));
        assertThat(glyphs(reroll(map, biome, new Area(0, 0, 12, 20)))).isEqualTo(glyphs(map));
    }

    @Test
    void aMapThatWasMadeWithNoZonesIsRerolledWithNone() throws IOException {
        Biome biome = biome(TILES + "zones: {all: {tiles: b * 0}}");
        TileMap map = make(Request.of(biome).zones(List.of()));
        assertThat(cellsOf(reroll(map, biome, new Area(0, 0, 14, 14)), "b")).isGreaterThan(30);
    }

    @Test
    void aLargeMapHasTheZonesOfOneSearchOnAnyNumberOfThreads() throws IOException {
        Request.Builder request = request(EVERY_LAYOUT, 1).size(1900, 140);
        String inBlocks = glyphs(make(request.threads(2)));
        assertThat(glyphs(make(request.threads(1).budget(1L << 40))).equals(inBlocks))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    {x: {tiles: d * 2}}                            | unknown tile 'd'
                    {x: {tiles: a * -1}}                           | a factor is a number
                    {x: {within: y}, y: {tiles: a}}                | unknown earlier zone 'y'
                    {x: {near: {zone: x}}}                         | unknown earlier zone 'x'
                    {x: {noise: {min: 0.5}, centre: {radius: 2}}}  | only one of
                    {x: {noise: {scale: 5}}}                       | needs a 'min' or a 'max'
                    {x: {center: {radius: 120%}}}                  | from 0 to 100
                    {x: {route: {edge: road}}}                     | no tile has the edge label 'road'
                    {x: {tiles: a}, y: {route: {between: x}}}      | laid out by 'center'
                    {x: {sketch: ["..", ".."]}}                    | marks no cell
                    """)
    void aMistakeIsNamed(String zones, String message) {
        assertThatThrownBy(() -> biome(TILES + "zones: " + zones)).hasMessageContaining(message);
    }
}
