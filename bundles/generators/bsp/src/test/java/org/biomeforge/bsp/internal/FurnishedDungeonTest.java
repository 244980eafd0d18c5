package org.biomeforge.bsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapLight;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.testing.GeneratorTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FurnishedDungeonTest extends GeneratorTestBase {
    private static final int SEEDS = Integer.getInteger("test.dungeons", 160) / 20;

    private static MapObject only(TileMap map, String kind) {
        List<MapObject> found = map.story().objects().stream()
                .filter(object -> object.kind().equals(kind))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    /** Each key is reached with the earlier ones alone, the exit only with them all, and then everything is. */
    private static void assertPlayable(TileMap map) {
        List<MapObject> locks = new ArrayList<>(map.story().objects());
        locks.removeIf(object -> !object.isLocked());
        for (MapObject key : map.story().objects()) {
            if (key.kind().equals(MapObject.KEY)) {
                Flood reached = walk(map, locks);
                assertThat(reached.reaches(key.cell(map.extent())))
                        .as(map.seed())
                        .isTrue();
                assertThat(reached.reaches(only(map, "exit").cell(map.extent())))
                        .as(map.seed())
                        .isFalse();
                locks.removeIf(key::opens);
            }
        }
        Flood reached = walk(map, locks);
        assertThat(IntStream.range(0, map.extent().size())
                        .filter(cell -> map.at(cell).passable() != reached.reaches(cell)))
                .as(map.seed())
                .isEmpty();
        assertThat(map.story().objects().stream().map(object -> object.cell(map.extent())))
                .doesNotHaveDuplicates()
                .allMatch(reached::reaches);
    }

    private static Flood walk(TileMap map, List<MapObject> locks) {
        CellSet shut = CellSet.of(locks.stream().mapToInt(lock -> lock.cell(map.extent())));
        return Flood.walking(map)
                .run(
                        IntStream.of(only(map, "spawn").cell(map.extent())),
                        cell -> map.at(cell).passable() && !shut.contains(cell));
    }

    @ParameterizedTest
    @CsvSource({"classic, 15, 2", "classic, 24, 4", "cave, 20, 3", "maze, 19, 2", "ruins, 20, 3"})
    void floorsAreJoinedByStairsThatLineUpAndKeysComeBeforeTheirDoors(String style, int side, int floors) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Request.Builder request = request("dungeon", "bsp", "style=" + style, "floors=" + floors)
                    .size(side, side)
                    .seed("" + seed)
                    .reportWarningsTo(warning -> assertThat(warning).isEmpty());
            TileMap map = make(request);
            assertThat(map.extent()).hasToString(side + "x" + side + "x" + floors);
            assertThat(only(map, "spawn").z()).isEqualTo(floors - 1);
            assertThat(only(map, "exit").z()).isZero();
            List<Cell> flights = IntStream.range(0, map.extent().size())
                    .filter(cell -> map.at(cell).climbable())
                    .mapToObj(map.extent()::cell)
                    .toList();
            assertThat(flights).hasSize(floors - 1).allMatch(foot -> map.at(new Cell(foot.x(), foot.y(), foot.z() + 1))
                    .tile()
                    .equals("stairs_down"));
            assertThat(cellsOf(map, "stairs_down")).isEqualTo(floors - 1);
            assertThat(map.story().objects()).anyMatch(MapObject::isLocked);
            assertPlayable(map);
        }
    }

    @Test
    void roomsAreFurnishedAsTheirKindsAndNoNookIsLeft() {
        Map<String, String> tokens = Map.of("shrine", "altar", "lair", "throne", "library", "bookcase");
        Set<String> kinds = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            TileMap map = make(request("dungeon", "bsp").size(30, 24).seed("" + seed));
            assertPlayable(map);
            assertThat(Measures.of(map).get("deadEnds")).isZero();
            assertThat(MapLight.of(map)).isNotEmpty();
            assertThat(map.rooms().at(only(map, "spawn").cell(map.extent())))
                    .map(Room::number)
                    .hasValue(1);
            for (Room room : map.rooms().all()) {
                kinds.add(room.kind());
                assertThat(room.description()).doesNotContain("{").endsWith(".");
                List<String> tiles =
                        room.cells().mapToObj(cell -> map.at(cell).tile()).toList();
                assertThat(tiles.contains("sarcophagus") || tiles.contains("coffin"))
                        .isEqualTo(room.kind().equals("crypt"));
                if (tokens.containsKey(room.kind())) {
                    assertThat(tiles).contains(tokens.get(room.kind()));
                }
            }
        }
        assertThat(kinds).contains("crypt", "barracks", "library", "store", "shrine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "cave", "ruins"})
    void pinsAnywhereAreKeptAndJoined(String style) {
        List<String> tiles = List.of("well", "floor", "corridor", "rock", "wall_torch", "side", "tomb");
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            RandomStream random = new RandomStream("" + seed, "test");
            int floors = 1 + seed % 2;
            List<CellPin> pins = IntStream.range(0, 3)
                    .mapToObj(third -> new CellPin(
                            new Cell(3 + 7 * third + random.between(0, 2), random.between(3, 16), floors - 1),
                            random.pick(tiles)))
                    .toList();
            Request flat = request("dungeon", "bsp", "style=" + style, "floors=" + floors)
                    .size(23, 20)
                    .seed("" + seed)
                    .build();
            TileMap map = make(
                    (floors == 1 ? flat : flat.withFloors(floors)).toBuilder().cellPins(pins));
            assertThat(pins).allMatch(pin -> map.at(pin.cell()).tile().equals(pin.tile()));
            assertPlayable(map);
        }
    }

    /** A dot must be passable and a hash impassable, as in a sketch. */
    private static Request.Builder drawn(String... rows) {
        Request.Builder request = request("dungeon", "bsp").size(24, 20);
        return request.extraRules(plan -> {
            VariantSet passable = plan.biome().select(variant -> variant.tile().isPassable());
            for (int y = 0; y < rows.length; y++) {
                for (int x = 0; x < rows[y].length(); x++) {
                    char mark = rows[y].charAt(x);
                    if (mark != '?') {
                        plan.limit(plan.grid().cell(x + 2, y + 2), mark == '.' ? passable : passable.complement(), "");
                    }
                }
            }
        });
    }

    @Test
    void aDrawnRoomKeepsItsShapeAndIsEnteredByItsGap() {
        for (int seed = 0; seed < SEEDS; seed++) {
            TileMap map = make(drawn("#####??", "#...#??", "#...###", "#.....#", "#......", "#.....#", "#######")
                    .seed("" + seed)
                    .reportWarningsTo(warning -> assertThat(warning).isEmpty()));
            assertThat(map.rooms().at(map.extent().number(3, 3, 0)))
                    .map(Room::size)
                    .hasValue(21);
            assertThat(map.at(8, 6).passable()).isTrue();
            assertThat(map.rooms().all()).hasSizeGreaterThan(2);
            assertPlayable(map);
        }
    }

    @Test
    void aRoomThatIsWalledInIsNamed() {
        assertThatThrownBy(() -> make(drawn("#####", "#...#", "#...#", "#####", "", "?...", "?...")))
                .hasMessageContainingAll("no corridor can join", "3,3");
    }

    @Test
    void nothingIsDugBeyondAnOutline() {
        CellSet corner = CellSet.of(IntStream.range(0, 24 * 24).filter(cell -> cell % 24 > 13 && cell / 24 < 10));
        TileMap map = make(request("dungeon", "bsp").size(24, 24).blank(corner));
        assertThat(corner.stream()).allMatch(cell -> map.at(cell).isBlank());
        assertThat(IntStream.range(0, 24 * 24).filter(map.grid()::isOnRim))
                .noneMatch(cell -> map.at(cell).passable());
        assertPlayable(map);
    }
}
