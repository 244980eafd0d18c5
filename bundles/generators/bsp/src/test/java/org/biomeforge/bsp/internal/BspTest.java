package org.biomeforge.bsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.layout.CellLimits;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.layout.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BspTest {
    private static final Biome PLAIN = Biome.builder(
                    "plain", List.of(variant("floor", true), variant("rock", false)), (one, side, other) -> true)
            .build();

    private static Variant variant(String name, boolean passable) {
        return new Variant(
                Tile.builder(name).passable(passable).build(),
                Orientation.UPRIGHT,
                1,
                Look.plain(name, passable),
                Map.of());
    }

    private static TileMap make(Request.Builder request) {
        return new BspGenerator().generate(request.build(), new Catalog(List.of()));
    }

    private static List<MapObject> all(TileMap map, String kind) {
        return map.story().objects().stream()
                .filter(object -> object.kind().equals(kind))
                .toList();
    }

    /** The steps to each cell that can be reached while these are shut. It shares no code with the generator. */
    private static Map<Integer, Integer> steps(TileMap map, Set<Integer> shut) {
        int start = all(map, "spawn").get(0).cell(map.width());
        Map<Integer, Integer> steps = new HashMap<>(Map.of(start, 0));
        Deque<Integer> todo = new ArrayDeque<>(List.of(start));
        while (!todo.isEmpty()) {
            int cell = todo.remove();
            for (int next : new int[] {cell - 1, cell + 1, cell - map.width(), cell + map.width()}) {
                if (map.at(next).passable()
                        && !shut.contains(next)
                        && steps.putIfAbsent(next, steps.get(cell) + 1) == null) {
                    todo.add(next);
                }
            }
        }
        return steps;
    }

    @Test
    void playersCannotTellWhichKeyOpensWhichDoor() {
        TileMap map = make(Request.of(PLAIN).size(60, 60).options(Map.of("keys", "4")));
        assertThat(all(map, "key").stream().map(MapObject::key).distinct()).hasSize(4);
        assertThat(map.forPlayers().story().objects())
                .allMatch(object -> object.label().isEmpty() && object.key().isEmpty())
                .anyMatch(MapObject::isLocked)
                .isSortedAccordingTo(Comparator.comparingInt(object -> object.cell(map.extent())));
    }

    /** Of every aspect, and with the options at their ends as often as not. */
    private static Request.Builder anyRequest(DungeonStyle style, int seed) {
        RandomStream random = new RandomStream("" + seed, "test");
        int[] sides = {15, 15, 16, random.between(15, 30), random.between(15, 90)};
        Map<String, String> options = new HashMap<>(Map.of("style", style.name()));
        if (seed % 2 == 1) {
            options.put("corridor", "" + random.between(1, 5));
            options.put("loops", "" + random.between(0, 2) / 2.0);
            options.put("keys", "" + random.between(1, 6));
            options.put("room-size", "3-" + random.between(5, 30));
        }
        if (seed % 10 == 2) {
            options.put("rooms", "2");
            options.put("room-size", "3");
        }
        return Request.of(PLAIN)
                .size(sides[random.between(0, 4)], sides[random.between(0, 4)])
                .seed("" + seed)
                .options(options)
                .difficulty(random.between(0, 2) / 2.0);
    }

    private static FloorPlan plan(Request request) {
        Options options = Options.of("", request.options(), DungeonOptions.OPTIONS.keySet());
        return BspGenerator.carve(
                request, DungeonOptions.of(options, request), Theme.PLAIN, new CellLimits(request, ""));
    }

    @ParameterizedTest
    @EnumSource(DungeonStyle.class)
    void everyDungeonIsOneRegionAndNeedsEachKeyInTurn(DungeonStyle style) {
        for (int seed = 0; seed < Integer.getInteger("test.dungeons", 400); seed++) {
            TileMap map = make(anyRequest(style, seed));
            Grid grid = map.grid();
            Set<Integer> shut = map.story().objects().stream()
                    .filter(MapObject::isLocked)
                    .map(door -> door.cell(map.width()))
                    .collect(Collectors.toSet());
            assertThat(all(map, "key")).as("seed " + seed).isNotEmpty();
            for (MapObject key : all(map, "key")) {
                Set<Integer> reached = steps(map, shut).keySet();
                assertThat(reached.contains(key.cell(map.width())))
                        .as("seed " + seed)
                        .isTrue();
                assertThat(reached.contains(all(map, "exit").get(0).cell(map.width())))
                        .as("seed " + seed)
                        .isFalse();
                all(map, "door").stream().filter(key::opens).forEach(door -> shut.remove(door.cell(map.width())));
            }
            Set<Integer> reached = steps(map, shut).keySet();
            assertThat(IntStream.range(0, grid.size())
                            .filter(cell -> map.at(cell).passable() != reached.contains(cell)))
                    .as("seed " + seed)
                    .isEmpty();
            assertThat(reached.stream().anyMatch(grid::isOnRim)).isFalse();
            assertThat(map.story().objects().stream().map(object -> object.cell(map.width())))
                    .doesNotHaveDuplicates()
                    .allMatch(reached::contains);
            assertThat(List.of("spawn", "exit", "boss"))
                    .allMatch(kind -> all(map, kind).size() == 1);
            assertThat(all(map, "chest")).isNotEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(DungeonStyle.class)
    void theBossHasTheLargestFarRoomAndTheExitIsTheFurthestCellOfAnyOther(DungeonStyle style) {
        for (int seed = 0; seed < 100; seed++) {
            TileMap map = make(anyRequest(style, seed));
            Spaces spaces = new Spaces(plan(anyRequest(style, seed).build()));
            int spawn = spaces.at[all(map, "spawn").get(0).cell(map.width())];
            int lair = spaces.at[all(map, "boss").get(0).cell(map.width())];
            int[] others = IntStream.range(0, spaces.rooms())
                    .filter(room -> room != spawn)
                    .toArray();
            assertThat(others).contains(lair);
            Map<Integer, Integer> steps = steps(map, Set.of());
            int toBoss = steps.get(all(map, "boss").get(0).cell(map.width()));
            int[] further = Arrays.stream(others)
                    .filter(room ->
                            spaces.cellsOf(room).filter(steps::containsKey).allMatch(cell -> steps.get(cell) > toBoss))
                    .toArray();
            assertThat(further.length).isLessThanOrEqualTo(others.length / 2);
            assertThat(Arrays.stream(further).map(spaces::sizeOf)).allMatch(size -> size <= spaces.sizeOf(lair));
            assertThat(Arrays.stream(others)
                            .flatMap(spaces::cellsOf)
                            .map(cell -> steps.getOrDefault(cell, 0))
                            .max())
                    .hasValue(steps.get(all(map, "exit").get(0).cell(map.width())));
        }
    }

    @ParameterizedTest
    @EnumSource(DungeonStyle.class)
    void aHarderDungeonOnlyAddsTrapsAndMonsters(DungeonStyle style) {
        Request.Builder request = Request.of(PLAIN).size(48, 32).options(Map.of("style", style.name()));
        TileMap easier = make(request.difficulty(0));
        assertThat(easier.story().objects()).noneMatch(object -> object.kind().matches("trap|monster"));
        for (int quarters = 1; quarters <= 4; quarters++) {
            TileMap harder = make(request.difficulty(quarters / 4.0));
            List<MapObject> added = new ArrayList<>(harder.story().objects());
            added.removeAll(easier.story().objects());
            assertThat(harder.story().objects()).containsAll(easier.story().objects());
            assertThat(added.stream().map(MapObject::kind)).containsOnly("trap", "monster");
            easier = harder;
        }
    }

    @ParameterizedTest
    @CsvSource({"classic, 42", "ruins, 42", "cave, 42", "maze, 96"})
    void everyCountOfRoomsThatFitsIsMetExactlyAndTheNextNamesASizeThatWorks(String style, int most) {
        IntFunction<Request.Builder> request = rooms -> Request.of(PLAIN)
                .size(style.equals("maze") ? 73 : 55, 49)
                .seed("" + rooms)
                .options(Map.of("style", style, "rooms", "" + rooms, "room-size", "5-7"));
        for (int rooms = 2; rooms <= most; rooms++) {
            assertThat(plan(request.apply(rooms).build()).rooms)
                    .hasSize(rooms)
                    .allMatch(room ->
                            Math.min(room.width(), room.height()) >= 5 && Math.max(room.width(), room.height()) <= 7);
        }
        String size = style.equals("maze") ? "61x61" : "55x55";
        assertThatThrownBy(() -> make(request.apply(most + 1)))
                .hasMessageContainingAll("too small", "it holds " + most, size);
        int side = Integer.parseInt(size.substring(3));
        assertThat(plan(request.apply(most + 1).size(side, side).build()).rooms).hasSize(most + 1);
    }

    @ParameterizedTest
    @CsvSource({"classic, 2", "classic, 3", "classic, 5", "maze, 2", "maze, 4"})
    void everyCorridorCellIsInASquareOfTheWidthAskedFor(String style, int width) {
        for (int seed = 0; seed < 20; seed++) {
            FloorPlan plan = plan(Request.of(PLAIN)
                    .size(50, 40)
                    .seed("" + seed)
                    .options(Map.of("style", style, "corridor", "" + width))
                    .build());
            BitSet covered = new BitSet();
            new Rectangle(0, 0, 50 - width, 40 - width).forEachCell(plan.grid, corner -> {
                BitSet square = new BitSet();
                new Rectangle(plan.grid.x(corner), plan.grid.y(corner), width, width)
                        .forEachCell(plan.grid, square::set);
                if (square.stream().allMatch(plan.layout::isOpen)) {
                    covered.or(square);
                }
            });
            Spaces spaces = new Spaces(plan);
            assertThat(spaces.cellsOf(spaces.rooms(), spaces.count()))
                    .isNotEmpty()
                    .allMatch(covered::get);
        }
    }
}
