package org.biomeforge.settlement.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Preset;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Roof;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;
import org.biomeforge.edit.Editor;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the shipped village promises, checked on its finished maps. */
class VillageTest extends EngineTestBase {
    private static final Biome VILLAGE = engine.biome("village");

    /** One draw, so that no second one hides a fault. */
    private static Request.Builder request(int width, int height, String seed) {
        return Request.of(VILLAGE).size(width, height).seed(seed).attempts(1);
    }

    @ParameterizedTest
    @CsvSource({"20, 20, 5", "32, 32, 3", "60, 20, 1", "60, 60, 1"})
    void hasEverythingAndAllOfItCanBeReached(int width, int height, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            checkWhole(engine.generate(request(width, height, "" + seed).build()));
        }
    }

    @Test
    @Tag("slow")
    void soDoesEverySizeFromTwentyToSixty() {
        for (int width = 20; width <= 60; width++) {
            for (int height : List.of(20, width, 60)) {
                checkWhole(
                        engine.generate(request(width, height, "size " + width).build()));
            }
        }
    }

    private static void checkWhole(TileMap map) {
        String name = map.extent() + ", seed " + map.seed();
        assertThat(map.rooms().all()).as(name).map(Room::kind).containsOnlyOnce("green", "inn", "smithy", "shrine");
        assertThat(map.rooms().all()).noneMatch(room -> room.description().isEmpty());
        List<String> tiles = pieces(map).stream().map(piece -> piece.tile()).toList();
        assertThat(tiles)
                .as(name)
                .contains("well", "lane_side", "stream_side", "counter", "bed", "forge", "anvil", "altar")
                .containsAnyOf("bridge_end", "ford_end")
                .containsAnyOf("wheat", "barley", "ploughed", "cabbages");
        assertThat(Measures.of(map).regions()).as(name).isEqualTo(1);
        assertThat(map.roofs()).hasSize(map.rooms().all().size() - 1);
        map.roofs().forEach(roof -> checkClosed(roof, map));
    }

    /** With its doors shut, no line of sight leads from a building's floor to the outdoors. */
    private static void checkClosed(Roof roof, TileMap map) {
        Grid grid = map.grid();
        Set<Integer> doors = new HashSet<>();
        map.story().objects().stream().filter(MapObject::isDoor).forEach(door -> doors.add(door.cell(map.extent())));
        assertThat(roof.cells()).containsAnyElementsOf(doors);
        IntStream indoors = roof.cells().stream()
                .mapToInt(Integer::intValue)
                .filter(cell -> !map.at(cell).opaque() && !doors.contains(cell));
        Flood seen = new Flood(grid).run(indoors, cell -> !map.at(cell).opaque() && !doors.contains(cell));
        assertThat(seen.cells().boxed()).isNotEmpty().isSubsetOf(roof.cells());
        assertThat(seen.cells()).noneMatch(grid::isOnRim);
    }

    @Test
    void itsBuildingsDifferInPlanAndAreNotAllRectangles() {
        TileMap map = engine.generate(request(60, 60, "plans").build());
        assertThat(map.roofs().stream().map(roof -> roof.cells().size()).distinct())
                .hasSizeGreaterThan(6);
        assertThat(map.roofs())
                .anyMatch(roof -> roof.cells().size()
                        < map.extent().of(roof.bounds(map.extent())).size());
    }

    private static Editor editor(TileMap map) {
        return new Editor(engine, map, Optional.of(VILLAGE), warning -> {});
    }

    @Test
    void aRerollChangesOnlyTheOpenGround() {
        TileMap before = engine.generate(request(28, 28, "1").build());
        TileMap after = editor(before).reroll(before.extent().box(), "2").map();
        assertThat(IntStream.range(0, before.extent().size())
                        .filter(cell -> !before.at(cell).equals(after.at(cell)))
                        .mapToObj(cell -> List.of(before.at(cell), after.at(cell)))
                        .flatMap(List::stream)
                        .map(Piece::tile))
                .isNotEmpty()
                .isSubsetOf("grass", "grass_tufts", "flowers", "bush", "boulder", "oak", "beech", "pine");
        checkWhole(after);
    }

    @ParameterizedTest
    @CsvSource({"clear, wall, doorway", "block, lane_side, barricade_side"})
    void anEditChangesOneCellToTheTileThatFits(String edit, String from, String to) {
        TileMap before = engine.generate(request(28, 28, "1").build());
        int cell = IntStream.range(0, before.extent().size())
                .filter(number -> before.at(number).tile().equals(from))
                .findFirst()
                .orElseThrow();
        TileMap after =
                editor(before).apply(edit, Box.of(before.extent().cell(cell))).map();
        assertThat(after.at(cell).tile()).isEqualTo(to);
        assertThat(IntStream.range(0, before.extent().size())
                        .filter(other -> !before.at(other).equals(after.at(other))))
                .containsExactly(cell);
    }

    @Test
    void aMapThatIsTooSmallSaysWhatItLacks() {
        List<String> warnings = new ArrayList<>();
        TileMap map = engine.generate(
                request(12, 12, "1").reportWarningsTo(warnings::add).build());
        assertThat(Measures.of(map).regions()).isEqualTo(1);
        assertThat(map.roofs()).isNotEmpty();
        assertThat(warnings).singleElement().asString().contains("at 12x12 there was no room for", "20 cells a side");
    }

    @Test
    void everyPresetGivesOneRegionWithAnInn() {
        assertThat(VILLAGE.presets()).isNotEmpty();
        for (Preset preset : VILLAGE.presets()) {
            Extent size = preset.size().orElseThrow();
            TileMap map = engine.generate(Request.of(VILLAGE)
                    .size(size.width(), size.height())
                    .options(preset.options())
                    .zonesOf(preset)
                    .seed("1")
                    .build());
            assertThat(Measures.of(map).regions()).as(preset.id()).isEqualTo(1);
            assertThat(map.rooms().all()).as(preset.id()).map(Room::kind).contains("inn");
        }
    }
}
