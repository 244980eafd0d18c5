package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the shipped stacked biome promises, checked without the product's own measures. */
class CitadelTest {
    private static final Engine ENGINE = Biomeforge.load(Home.builtInBundles());
    private static final Set<String> CARRIERS = Set.of(
            "footing",
            "wall",
            "hall",
            "arch",
            "culvert",
            "stairs",
            "water_stairs",
            "house",
            "inn",
            "storey",
            "tower",
            "shaft",
            "keep",
            "keep_hall");

    @ParameterizedTest
    @CsvSource({"20, 7, 20", "12, 5, 20", "36, 8, 2"})
    void nothingFloatsAndEveryWalkablePlaceCanBeReached(int side, int levels, int seeds) {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < seeds; seed++) {
            TileMap map = ENGINE.generate(Request.of(ENGINE.biome("citadel"))
                    .size(side, side, levels)
                    .seed("" + seed)
                    .build());
            List<Cell> cells = IntStream.range(0, map.extent().size())
                    .mapToObj(map.extent()::cell)
                    .toList();
            for (Cell cell : cells) {
                seen.add(map.at(cell).tile());
                if (cell.z() > 0 && !map.at(cell).tile().equals("air")) {
                    assertThat(map.at(moved(cell, 0, 0, -1)).tile()).isIn(CARRIERS);
                }
            }
            Set<Cell> walkable =
                    cells.stream().filter(cell -> map.at(cell).passable()).collect(Collectors.toSet());
            assertThat(walkable).hasSizeGreaterThan(side);
            assertThat(unreached(map, walkable)).isEmpty();
        }
        assertThat(seen).contains("rampart", "stairs", "arch", "bridge", "tower", "gable", "keep");
    }

    private static Cell moved(Cell cell, int east, int south, int up) {
        return new Cell(cell.x() + east, cell.y() + south, cell.z() + up);
    }

    private static Set<Cell> unreached(TileMap map, Set<Cell> walkable) {
        Set<Cell> left = new HashSet<>(walkable);
        Deque<Cell> queue = new ArrayDeque<>(List.of(left.iterator().next()));
        left.removeAll(queue);
        while (!queue.isEmpty()) {
            Cell cell = queue.pop();
            Cell below = moved(cell, 0, 0, -1);
            List<Cell> steps = List.of(
                    moved(cell, 1, 0, 0),
                    moved(cell, -1, 0, 0),
                    moved(cell, 0, 1, 0),
                    moved(cell, 0, -1, 0),
                    map.at(cell).climbable() ? moved(cell, 0, 0, 1) : cell,
                    walkable.contains(below) && map.at(below).climbable() ? below : cell);
            steps.stream().filter(left::remove).forEach(queue::push);
        }
        return left;
    }
}
