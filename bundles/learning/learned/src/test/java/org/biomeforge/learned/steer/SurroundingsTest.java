package org.biomeforge.learned.steer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.api.map.Wrap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the policy keeps of a map in the making agrees with the measures that judge it. */
class SurroundingsTest {
    private final Random random = new Random(1);

    private static Measures truthOf(KnownCells cells) {
        return Measures.of(
                cells.grid,
                cell -> new Piece(
                        "tile",
                        Turn.NONE,
                        Part.WHOLE,
                        cells.state(cell) == KnownCells.PASSABLE,
                        false,
                        cells.climbs(cell),
                        Optional.empty()));
    }

    private void decide(KnownCells cells, Regions regions, int cell, double passable) {
        int old = cells.state(cell);
        boolean isPassable = random.nextDouble() < passable;
        boolean climbs = isPassable && cells.grid.levels() > 1 && random.nextBoolean();
        if (!cells.grid.isBlank(cell)) {
            cells.set(cell, isPassable ? KnownCells.PASSABLE : KnownCells.BLOCKED, climbs);
            regions.update(cell, old);
        }
    }

    private static long count(Regions regions) {
        return regions.all().stream().filter(region -> region.size > 0).count();
    }

    @ParameterizedTest
    @EnumSource(Topology.class)
    void theTalliesAreTheTrueMeasuresWithAnyRimAndAfterChangesOfMind(Topology topology) {
        Extent extent = new Extent(topology, 10, 8, topology.hasLevels() ? 3 : 1);
        CellSet blank = CellSet.of(IntStream.of(0, 1, 34, 45));
        for (Grid grid : List.of(new Grid(extent, Wrap.NONE), new Grid(extent, Wrap.BOTH), new Grid(extent, blank))) {
            for (double passable : new double[] {0.3, 0.55, 0.9}) {
                KnownCells cells = new KnownCells(grid);
                Regions regions = new Regions(cells);
                IntStream.range(0, grid.size()).forEach(cell -> decide(cells, regions, cell, passable));
                assertThat(count(regions)).isEqualTo(truthOf(cells).regions());

                random.ints(40, 0, grid.size()).forEach(cell -> decide(cells, regions, cell, passable));
                regions.survey();
                Measures truth = truthOf(cells);
                double found = cells.count(KnownCells.PASSABLE);
                assertThat(new double[] {found / grid.area(), cells.deadEnds() / found, cells.open() / found})
                        .containsExactly(
                                new double[] {truth.get("passable"), truth.get("deadEnds"), truth.get("open")},
                                within(1e-9));
                assertThat(count(regions)).isEqualTo(truth.regions());
                assertThat(regions.all()).allMatch(region -> region.openings == 0);
            }
        }
    }

    /** A cell that holds a region together is just one where a wall would meet itself. */
    @ParameterizedTest
    @EnumSource(names = {"SQUARE", "HEX", "HEX_FLAT"})
    void anEnclosureIsSeenJustWhereBlockingACellWouldSplitARegion(Topology topology) {
        KnownCells cells = new KnownCells(new Grid(new Extent(topology, 12, 10, 1), Wrap.NONE));
        Regions regions = new Regions(cells);
        IntStream.range(0, cells.grid.size()).forEach(cell -> decide(cells, regions, cell, 0.6));
        Walls walls = new Walls(cells);
        walls.survey();
        float[] coefficients = new float[Effect.COUNT];
        coefficients[Effect.OPENS_ENCLOSURE.ordinal()] = 1;
        int whole = truthOf(cells).regions();
        int enclosures = 0;
        for (int cell = 0; cell < cells.grid.size(); cell++) {
            if (cells.state(cell) == KnownCells.PASSABLE) {
                boolean isEnclosure = walls.score(cell, coefficients) > 0;
                cells.set(cell, KnownCells.BLOCKED, false);
                assertThat(isEnclosure)
                        .as("cell %d", cell)
                        .isEqualTo(truthOf(cells).regions() > whole);
                cells.set(cell, KnownCells.PASSABLE, false);
                enclosures += isEnclosure ? 1 : 0;
            }
        }
        assertThat(enclosures).isGreaterThan(5);
    }

    @Test
    void theRouteIsFollowedCloselyWithNoSurvey() {
        double error = 0;
        int maps = 50;
        for (int map = 0; map < maps; map++) {
            KnownCells cells = new KnownCells(new Grid(20, 20, false));
            Regions regions = new Regions(cells);
            IntStream.range(0, cells.grid.size()).forEach(cell -> decide(cells, regions, cell, 0.6));
            int route = regions.all().stream()
                    .filter(region -> region.size > 0)
                    .mapToInt(Regions.Region::route)
                    .max()
                    .orElse(0);
            error += Math.abs(route / (40 * truthOf(cells).get("route")) - 1);
        }
        assertThat(error / maps).isLessThan(0.05);
    }
}
