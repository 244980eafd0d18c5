package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MendTest extends EngineTestBase {
    private static int variantOf(Biome biome, Piece piece) {
        return biome.variants().stream().map(Variant::toPiece).toList().indexOf(piece);
    }

    private static void assertJoined(TileMap map, Biome biome) {
        Grid grid = map.grid();
        int[] variants = map.palette().stream()
                .mapToInt(piece -> variantOf(biome, piece))
                .toArray();
        for (int cell = 0; cell < grid.size(); cell++) {
            for (Side side : List.of(Side.EAST, Side.SOUTH)) {
                int other = grid.neighbor(cell, side.ordinal());
                if (other != Grid.OUTSIDE) {
                    assertThat(biome.allows(variants[map.paletteIndex(cell)], side, variants[map.paletteIndex(other)]))
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"city, false", "desert, false", "forest, false", "city, true", "forest, true"})
    void aRunOfEditsStaysJoinedLocalAndUndoable(String id, boolean wrap) {
        Biome biome = engine.biome(id);
        Random random = new Random(7);
        List<Integer> sizes = new ArrayList<>();
        for (int seed = 0; seed < 6; seed++) {
            TileMap first = engine.generate(
                    Request.of(biome).size(20, 14).wrap(wrap).seed("" + seed).build());
            TileMap map = first;
            Map<Integer, Boolean> demanded = new HashMap<>();
            for (int edit = 0; edit < 25; edit++) {
                int cell = random.nextInt(20 * 14);
                demanded.put(cell, !map.at(cell).passable());
                Terrain terrain = new Terrain(engine, map, biome);
                Area area = Area.of(cell % 20, cell / 20);
                TileMap next = (demanded.get(cell) ? terrain.clear(area) : terrain.block(area)).map();
                assertJoined(next, biome);
                demanded.forEach((earlier, passable) ->
                        assertThat(next.at(earlier).passable()).isEqualTo(passable));
                sizes.add(next.story().done().get(edit).cells().size());
                map = next;
            }
            while (!map.story().done().isEmpty()) {
                map = History.undo(map).map();
            }
            assertThat(pieces(map)).isEqualTo(pieces(first));
        }
        assertThat(sizes.stream().mapToInt(size -> size).average().orElseThrow())
                .isBetween(1.0, 4.0);
    }

    @Test
    void blockingARoadCapsItsTwoEndsAndNothingMore() throws IOException {
        Path file = write(
                "biome.yaml",
                """
                id: lane
                tiles:
                  wall: {passable: false, edges: land}
                  road: {rotate: true, edges: {north: road, east: land, south: road, west: land}}
                  end: {rotate: true, edges: {north: road, east: land, south: land, west: land}}
                """);
        Biome biome = engine.biome(file.toString());
        List<Pin> road = IntStream.range(0, 9)
                .mapToObj(x -> new Pin(x, 2, "road", Optional.of(new Orientation(90, false))))
                .toList();
        TileMap map = engine.generate(Request.of(biome).size(9, 5).pins(road).build());
        TileMap blocked = new Terrain(engine, map, biome).block(Area.of(4, 2)).map();
        assertThat(blocked.story().done().get(0).cells())
                .extracting(change -> blocked.at(change.cell()).tile())
                .containsExactly("end", "wall", "end");

        TileMap guarded =
                Props.place(map, new MapObject("chest", 3, 2), Map.of()).map();
        assertThatThrownBy(() -> new Terrain(engine, guarded, biome).block(Area.of(4, 2)))
                .isInstanceOf(NoMapException.class)
                .hasMessageContaining("the cell under the chest at 3,2");
    }

    @Test
    void aRerollChangesOnlyItsAreaAndKeepsWhatIsHeldAndTheCityWhole() {
        Biome city = engine.biome("city");
        Area area = new Area(3, 3, 11, 11);
        for (int seed = 0; seed < 20; seed++) {
            TileMap fresh = engine.generate(Request.of(city).seed("" + seed).build());
            TileMap map =
                    Props.place(fresh, new MapObject("chest", 7, 7), Map.of()).map();
            TileMap rerolled =
                    new Terrain(engine, map, city).reroll(area, "again").map();
            // An inn that reaches into the area goes whole.
            Set<Integer> reach = area.cells(15)
                    .flatMap(cell -> map.footprint(cell).cells(15))
                    .boxed()
                    .collect(Collectors.toSet());
            assertThat(rerolled.story().done().get(1).cells())
                    .hasSizeGreaterThan(30)
                    .allMatch(change -> reach.contains(change.cell()) && change.cell() != 7 * 15 + 7);
            assertJoined(rerolled, city);
            assertThat(Measures.of(rerolled).regions()).isOne();
        }
    }

    @Test
    void anEditKeepsTheMapsRulesIfItCanAndNamesThoseThatItBreaks() throws IOException {
        Biome biome = biome("id: yard\ntiles: {floor: {glyph: .}, wall: {passable: false, glyph: '#'}}");
        List<Pin> corridor = IntStream.range(0, 15)
                .mapToObj(cell -> new Pin(cell % 5, cell / 5, cell / 5 == 1 ? "floor" : "wall"))
                .toList();
        TileMap map = engine.generate(Request.of(biome)
                .rules(List.of(Clause.parse("connect from=0,1 to=4,1")))
                .size(5, 3)
                .pins(corridor)
                .build());

        Edited detour = new Terrain(engine, map, biome).block(Area.of(2, 1));
        assertThat(glyphs(detour.map())).isIn("#...#\n..#..\n#####\n", "#####\n..#..\n#...#\n");
        assertThat(detour.notes()).noneMatch(note -> note.contains("breaks"));

        Edited cut = new Terrain(engine, map, biome).block(new Area(2, 0, 2, 2));
        assertThat(glyphs(cut.map())).isEqualTo("#####\n..#..\n#####\n");
        assertThat(cut.notes()).contains("This breaks the rule 'connect from=0,1 to=4,1'.");

        assertThat(new Terrain(engine, map, biome).block(Area.of(4, 1)).notes())
                .contains("This breaks the rule 'connect from=0,1 to=4,1'.");

        for (int seed = 0; seed < 10; seed++) {
            TileMap rerolled = new Terrain(engine, map, biome)
                    .reroll(new Area(1, 0, 3, 2), "" + seed)
                    .map();
            TileMap walked = Props.place(
                            Props.place(rerolled, new MapObject("spawn", 0, 1), Map.of())
                                    .map(),
                            new MapObject("exit", 4, 1),
                            Map.of())
                    .map();
            assertThat(Reach.report(walked).toString()).doesNotContain("cannot");
        }
    }
}
