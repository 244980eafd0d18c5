package org.biomeforge.settlement.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Roof;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Editor;
import org.biomeforge.edit.History;
import org.biomeforge.scene.Scene;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The key {@code settlement} and its generator, on a biome that shares nothing with the village. */
class SettlementTest extends EngineTestBase {
    private static final String OUTPOST =
            """
            id: outpost
            size: 18x14
            generator: settlement
            paths: continuous
            tiles:
              dust: {weight: 20, edges: dust}
              crater: {passable: false, edges: dust}
              road: {edges: road}
              kerb: {rotate: true, edges: {north: dust, east: [dust, road], south: road, west: [road, dust]}}
              tip: {rotate: true, edges: {north: dust, east: [dust, road], south: [road, dust], west: dust}}
              bend: {rotate: true, edges: {north: [dust, road], east: road, south: road, west: [road, dust]}}
              hull: {weight: 0, passable: false, edges: dust}
              deck: {weight: 0, edges: dust}
              ramp: {weight: 0, edges: dust, rotate: true}
            rooms: {lab: {name: Laboratory}}
            settlement:
              ground: dust
              ways:
                track: {course: out, label: road, count: 2}
              prefabs:
                lab:
                  count: 2
                  faces: road
                  path: ramp
                  room: lab
                  roof: {color: "#8090a0", hipped: true}
                  legend:
                    "#": hull
                    ".": deck
                    A: {tiles: ramp, turn: 0, entrance: true, object: {kind: door, label: Airlock, locked: true}}
                  plans: |
                    ####
                    #..#
                    #A##
            """;

    private TileMap generate(Request.Builder request) {
        return engine.generate(request.build());
    }

    private Request.Builder outpost(int seed) throws IOException {
        return Request.of(biome(OUTPOST)).seed("" + seed);
    }

    @Test
    void aPrefabIsTurnedToFaceItsWayAndBringsItsObjectsAndRoom() throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            TileMap map = generate(outpost(seed));
            assertThat(cellsOf(map, "hull")).isEqualTo(18);
            assertThat(map.rooms().all()).map(room -> room.name()).containsExactly("Laboratory", "Laboratory");
            assertThat(map.story().objects()).hasSize(2).allMatch(MapObject::isLocked);
            for (MapObject door : map.story().objects()) {
                assertThat(door.label()).isEqualTo("Airlock");
                int cell = door.cell(map.extent());
                int front = map.topology()
                        .move(map.topology().direction("south"), map.at(cell).turn());
                assertThat(map.at(map.grid().neighbor(cell, map.topology().opposite(front)))
                                .tile())
                        .isEqualTo("deck");
                while (map.at(cell).tile().equals("ramp")) {
                    cell = map.grid().neighbor(cell, front);
                }
                assertThat(map.at(cell).tile()).isIn("kerb", "bend");
            }
        }
    }

    @Test
    void theSeedDecidesTheMap() throws IOException {
        assertThat(render(generate(outpost(1)), "json")).isEqualTo(render(generate(outpost(1)), "json"));
        assertThat(glyphs(generate(outpost(1)))).isNotEqualTo(glyphs(generate(outpost(2))));
    }

    @Test
    void theLayoutGoesRoundPinsASketchAndAnOutline() throws IOException {
        Biome biome = biome(OUTPOST);
        List<CellPin> pins = List.of(new CellPin(Cell.of(9, 4), "crater"), new CellPin(Cell.of(3, 10), "road"));
        for (int seed = 0; seed < 4; seed++) {
            TileMap map = generate(Request.of(biome)
                    .seed("" + seed)
                    .cellPins(pins)
                    .blank(CellSet.of(IntStream.range(0, 4)))
                    .extraRules(plan ->
                            plan.limit(plan.grid().cell(12, 9), biome.selectTiles(List.of("crater")), "drawn")));
            assertThat(List.of(Cell.of(9, 4), Cell.of(3, 10), Cell.of(12, 9), Cell.of(0, 0)))
                    .map(cell -> map.at(cell).tile())
                    .containsExactly("crater", "road", "crater", "");
            assertThat(map.roofs()).hasSize(2);
        }
    }

    @Test
    void theOptionCountReplacesTheBiomesAndIsBinding() throws IOException {
        assertThat(generate(outpost(1).options(Map.of("count", "lab: 3, track:3")))
                        .roofs())
                .hasSize(3);
        assertThat(generate(outpost(1).options(Map.of("count", "lab:1-40"))).roofs())
                .hasSizeBetween(4, 21);
        Request.Builder crowded = outpost(1).size(8, 8).options(Map.of("count", "lab:9"));
        assertThatThrownBy(() -> generate(crowded))
                .isInstanceOf(NoMapException.class)
                .hasMessageContaining("at 8x8, most had no room for the");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"labs:1 | did you mean 'lab'", "lab | lists NAME:N", "lab:3-1 | its min is at most its max"})
    void aBadCountIsRefused(String option, String message) throws IOException {
        Request.Builder request = outpost(1).options(Map.of("count", option));
        assertThatThrownBy(() -> generate(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatItCannotMakeIsRefused() throws IOException {
        Request.Builder plain = Request.of(biome("id: plain\ntiles: {a: {}}")).generator("settlement");
        assertThatThrownBy(() -> generate(plain)).hasMessageContaining("needs a biome that has the key 'settlement'");
        assertThatThrownBy(() -> generate(outpost(1).wrap(true))).hasMessageContaining("cannot wrap");
        assertThatThrownBy(() -> generate(outpost(1).size(201, 20))).hasMessageContaining("up to 200 cells a side");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "#..# | #.x# | 31:14: the legend has no entry for 'x' at 2,1",
                "#..# | ##.# | nobody could walk to the deck at 2,1",
                "#A## | #.## | exactly one cell whose legend says 'entrance: true'",
                "#..# | #A.# | exactly one cell",
                "`\".\": deck` | `\".\": road` | does not fit beside",
                "`\"#\": hull` | `\"#\": road` | is on this plan's outline, so it needs the edge 'dust'",
                "`\".\": deck` | `\".\": dekc` | did you mean 'deck'",
                "`\".\": deck` | `\"..\": deck` | one character",
                "faces: road | faces: dust | unknown label of a way 'dust'",
                "faces: road | near: mine | unknown way or earlier prefab 'mine'",
                "faces: road | clip: true | 'clip' could take away a wall",
                "room: lab | room: mess | unknown kind of room 'mess'",
                "kind: door | kind: hatch | unknown kind of object 'hatch'",
                "course: out | course: ot | did you mean 'out'",
                "`course: out, ` | `` | needs a 'course' and a 'label'",
                "count: 2} | width: 9} | width must be from 1 to 8",
                "count: 2} | count: 1.5} | a count is a whole number",
                "hipped: true | pitch: 3 | pitch is from 0.1 to 1.2",
                "ground: dust | ground: mud | unknown edge label 'mud'",
                "track: | lab: | the name of both a way and a prefab"
            })
    void aMistakeInTheBiomeIsNamed(String right, String wrong, String message) {
        assertThat(OUTPOST).contains(right);
        assertThatThrownBy(() -> biome(OUTPOST.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDerivedBiomeChangesSingleKeysAndTakesEntriesAway() throws IOException {
        Biome derived = biome(
                """
                id: dry
                extends: village
                settlement:
                  ways: {stream: ~}
                  prefabs: {home: {count: 1, legend: {b: crates}}, barn: ~}
                """);
        TileMap map = generate(Request.of(derived).seed("1"));
        assertThat(cellsOf(map, "stream_side")).isZero();
        assertThat(map.rooms().all())
                .filteredOn(room -> room.kind().equals("home"))
                .singleElement()
                .satisfies(home -> assertThat(
                                home.cells().mapToObj(cell -> map.at(cell).tile()))
                        .contains("crates", "hearth")
                        .doesNotContain("bed"));
    }

    private static long roofsDrawn(TileMap map) {
        return Scene.of(map).batches().stream().filter(Scene.Batch::isRoof).count();
    }

    @Test
    void roofsAreSavedAndAreNodesOfTheirOwn() throws IOException {
        TileMap map = generate(outpost(1));
        assertThat(reopened(map).roofs()).isEqualTo(map.roofs());
        assertThat(roofsDrawn(map)).isEqualTo(2);
        assertThat(roofsDrawn(map.withoutRoofs())).isZero();
        assertThat(new String(bytes(map, "glb", 8), StandardCharsets.ISO_8859_1))
                .containsPattern("\"name\":\"roofs\",\"children\":\\[[0-9]+,[0-9]+]");
        String damaged = render(map, "json").replace("\"chimneys\":[]", "\"chimneys\":[999]");
        assertThatThrownBy(() -> engine.open(write("bad.json", damaged))).hasMessageContaining("within the map");
    }

    @Test
    void aRoofLiftsForAHeroAndFallsWithItsWalls() throws IOException {
        TileMap map = generate(outpost(1));
        Roof roof = map.roofs().get(0);
        MapObject hero =
                new MapObject(MapObject.HERO, map.extent().cell(roof.cells().get(5)));
        assertThat(roofsDrawn(map.toBuilder()
                        .story(map.story().withObjects(List.of(hero)))
                        .build()))
                .isEqualTo(1);
        assertThat(roofsDrawn(breached(map, roof.supports().subList(0, 2)))).isEqualTo(2);
        assertThat(roofsDrawn(breached(map, roof.supports().subList(0, 3)))).isEqualTo(1);
    }

    @Test
    void theLastWallOfABuildingTakesItsDoorAndItsNumberWithIt() throws IOException {
        TileMap map = generate(outpost(1));
        Box building = map.roofs().get(0).bounds(map.extent());
        Optional<Biome> biome = Optional.of(biome(OUTPOST));
        TileMap breached = new Editor(engine, map, biome, warning -> {})
                .apply("clear", Box.of(building.first()))
                .map();
        assertThat(breached.rooms()).isEqualTo(map.rooms());
        assertThat(breached.story().objects()).hasSize(2);
        TileMap razed = new Editor(engine, breached, biome, warning -> {})
                .apply("clear", building)
                .map();
        assertThat(razed.rooms().all()).hasSize(1);
        assertThat(razed.story().objects()).singleElement().matches(door -> !building.contains(door.position()));
        TileMap undone = History.undo(reopened(razed)).map();
        assertThat(undone.rooms()).isEqualTo(map.rooms());
        assertThat(undone.story().objects()).isEqualTo(map.story().objects());
    }

    private static TileMap breached(TileMap map, List<Integer> cells) {
        List<Piece> palette = new ArrayList<>(map.palette());
        int open = palette.indexOf(
                palette.stream().filter(Piece::passable).findFirst().orElseThrow());
        return TileMap.builder(map.extent(), palette, cell -> cells.contains(cell) ? open : map.paletteIndex(cell))
                .roofs(map.roofs())
                .build();
    }

    @Test
    void playersSeeOnlyTheRoofsOfWhichTheyHaveSeenSomeCell() throws IOException {
        TileMap map = generate(outpost(1));
        int glimpsed = map.roofs().get(1).cells().get(0);
        CellSet fog = CellSet.of(IntStream.range(0, map.extent().size()).filter(cell -> cell != glimpsed));
        TileMap seen = map.toBuilder().story(map.story().withFog(fog)).build().forPlayers();
        assertThat(seen.roofs())
                .map(Roof::cells)
                .containsExactly(map.roofs().get(1).cells());
        assertThat(roofsDrawn(seen)).isEqualTo(1);
    }
}
