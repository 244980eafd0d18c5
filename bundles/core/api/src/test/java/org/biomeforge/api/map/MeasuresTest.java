package org.biomeforge.api.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.api.review.Flood;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeasuresTest {
    @Test
    void measuresAreAsDefined() {
        String cells = "...#." + "...##" + "....." + "####." + ".#...";
        Measures measures = of(Topology.SQUARE, 5, 5, cells);
        assertThat(Measures.NAMES).map(measures::get).containsExactly(17 / 25.0, 3.0, 10 / 10.0, 1 / 17.0, 1 / 17.0);
    }

    /** Walls are '#', and 'H' can be climbed. */
    private static Measures of(Topology topology, int width, int height, String cells) {
        Extent extent = new Extent(topology, width, height, cells.length() / (width * height));
        return Measures.of(new Grid(extent, Wrap.NONE), cell -> piece(cells.charAt(cell)));
    }

    private static Piece piece(char symbol) {
        return new Piece("" + symbol, Turn.NONE, Part.WHOLE, symbol != '#', false, symbol == 'H', Optional.empty());
    }

    @ParameterizedTest
    @EnumSource
    void followingChangesGivesWhatMeasuringAfreshAndSearchingFromEveryCellDo(Topology topology) {
        Random random = new Random(1);
        Extent extent = new Extent(topology, 8, 6, topology.hasLevels() ? 2 : 1);
        CellSet outline = CellSet.of(IntStream.of(0, 11, 20));
        for (Grid grid : List.of(new Grid(extent, Wrap.NONE), new Grid(extent, Wrap.BOTH), new Grid(extent, outline))) {
            Piece[] pieces = new Piece[grid.size()];
            Arrays.fill(pieces, piece('#'));
            Measures following = Measures.of(grid, cell -> pieces[cell]);
            for (int change = 0; change < 300; change++) {
                int changed = random.nextInt(pieces.length);
                pieces[changed] = piece("#...H".charAt(random.nextInt(5)));
                following.update(changed);
                Measures afresh = Measures.of(grid, cell -> pieces[cell]);
                for (String name : Measures.NAMES) {
                    assertThat(following.get(name)).as(name).isEqualTo(afresh.get(name));
                }
                assertIsLongestRoute(following);
            }
        }
    }

    private static void assertIsLongestRoute(Measures map) {
        Flood flood = new Flood(map.grid(), cell -> map.at(cell).climbable());
        int mostCells = IntStream.range(0, map.grid().size())
                .filter(map::isPassable)
                .map(cell -> flood.stepsTo(
                                flood.run(IntStream.of(cell), map::isPassable).furthest())
                        + 1)
                .max()
                .orElse(0);
        int[] route = map.longestRoute();
        assertThat(route).hasSize(mostCells);
        for (int step = 0; step < route.length; step++) {
            assertThat(flood.run(IntStream.of(route[0]), map::isPassable).stepsTo(route[step]))
                    .isEqualTo(step);
        }
    }

    @Test
    void aHexHasSixNeighbors() {
        Measures flower = of(Topology.HEX, 3, 3, "#.." + "..." + "#..");
        assertThat(flower.get("open")).isEqualTo(1.0 / 7);
        assertThat(flower.get("route")).isEqualTo(2.0 / 6);
        assertThat(flower.get("deadEnds")).isZero();
        assertThat(of(Topology.HEX, 2, 2, "#." + ".#").regions()).isOne();
        assertThat(of(Topology.HEX, 2, 2, ".#" + "#.").regions()).isEqualTo(2);
        assertThat(of(Topology.HEX_FLAT, 2, 2, "#." + ".#").get("deadEnds")).isOne();
    }

    @Test
    void levelsJoinOnlyAboveWhatCanBeClimbed() {
        assertThat(of(Topology.STACKED, 3, 1, "..." + "...").regions()).isEqualTo(2);
        assertThat(of(Topology.STACKED, 3, 1, "..." + "..H").regions()).isEqualTo(2);
        Measures ladder = of(Topology.STACKED, 3, 1, "..H" + "...");
        assertThat(ladder.regions()).isOne();
        assertThat(ladder.get("route")).isEqualTo(5.0 / 4);
        assertThat(ladder.get("deadEnds")).isEqualTo(2.0 / 6);
        assertThat(of(Topology.STACKED, 3, 3, ".".repeat(9) + "#".repeat(9)).get("open"))
                .isEqualTo(1.0 / 9);
    }
}
