package org.biomeforge.api.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fact is checked against another way of working it out: space against coordinates, and search against formulas. */
class TopologyTest {
    private static final List<Cell> CELLS = List.of(Cell.of(0, 0), Cell.of(3, 2), Cell.of(2, 3), Cell.of(-3, -5));

    private static Vec3 middle(Topology topology, Cell cell) {
        return new Vec3(topology.centerX(cell.x(), cell.y()), topology.centerY(cell.x(), cell.y()), cell.z());
    }

    private static Vec3 step(Topology topology, Cell from, Cell to) {
        return middle(topology, to).plus(middle(topology, from).times(-1));
    }

    private static void assertSamePlace(Vec3 actual, Vec3 expected) {
        assertThat(new double[] {actual.x(), actual.y(), actual.z()})
                .containsExactly(new double[] {expected.x(), expected.y(), expected.z()}, within(1e-9));
    }

    @Test
    void oddRowsLieEastAndOddColumnsSouth() {
        assertThat(Topology.HEX.neighbor(Cell.of(2, 1), Topology.HEX.direction("northeast")))
                .isEqualTo(Cell.of(3, 0));
        assertThat(Topology.HEX.neighbor(Cell.of(2, 2), Topology.HEX.direction("northeast")))
                .isEqualTo(Cell.of(2, 1));
        int southeast = Topology.HEX_FLAT.direction("southeast");
        assertThat(Topology.HEX_FLAT.neighbor(Cell.of(1, 2), southeast)).isEqualTo(Cell.of(2, 3));
        assertThat(Topology.HEX_FLAT.neighbor(Cell.of(2, 2), southeast)).isEqualTo(Cell.of(3, 2));
    }

    @ParameterizedTest
    @EnumSource
    void aNeighbourLiesOneUnitAwayAtItsSidesBearing(Topology topology) {
        for (Cell cell : CELLS) {
            for (int direction = 0; direction < topology.directions(); direction++) {
                Cell beside = topology.neighbor(cell, direction);
                assertThat(topology.neighbor(beside, topology.opposite(direction)))
                        .isEqualTo(cell);
                assertSamePlace(
                        step(topology, cell, beside),
                        topology.isSide(direction)
                                ? new Vec3(0, -1, 0).turned(topology.bearing(direction))
                                : new Vec3(0, 0, direction == Topology.UP ? 1 : -1));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPointJustInsideACornerIsInThatCell(Topology topology) {
        for (Cell cell : CELLS) {
            for (int side = 0; side < topology.sides(); side++) {
                Vec3 corner = new Vec3(topology.cornerX(side), topology.cornerY(side), 0);
                Vec3 inside = middle(topology, cell).plus(corner.times(0.99));
                Vec3 outside = middle(topology, cell).plus(corner.times(1.01));
                assertThat(topology.cellAt(inside.x(), inside.y())).isEqualTo(cell);
                assertThat(topology.cellAt(outside.x(), outside.y())).isNotEqualTo(cell);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void distanceIsTheLengthOfTheShortestWalkHoweverTheMapWraps(Topology topology) {
        Extent extent = new Extent(topology, 6, 8, topology.hasLevels() ? 3 : 1);
        for (Wrap wrap : Wrap.values()) {
            Grid grid = new Grid(extent, wrap);
            for (int from = 0; from < grid.size(); from++) {
                Map<Integer, Integer> walked = walk(grid, from);
                for (int to = 0; to < grid.size(); to++) {
                    assertThat(grid.distance(from, to)).isEqualTo(walked.get(to));
                }
            }
        }
    }

    private static Map<Integer, Integer> walk(Grid grid, int from) {
        Map<Integer, Integer> steps = new HashMap<>(Map.of(from, 0));
        Deque<Integer> queue = new ArrayDeque<>(List.of(from));
        while (!queue.isEmpty()) {
            int cell = queue.removeFirst();
            for (int direction = 0; direction < grid.directions(); direction++) {
                int beside = grid.neighbor(cell, direction);
                if (beside != Grid.OUTSIDE && steps.putIfAbsent(beside, steps.get(cell) + 1) == null) {
                    queue.add(beside);
                }
            }
        }
        return steps;
    }

    @ParameterizedTest
    @EnumSource
    void aLargeTilesCellsLieWhereItsTurnTakesThemInSpace(Topology topology) {
        for (Turn turn : topology.turns(true, true)) {
            Footprint footprint = new Footprint(topology, turn);
            List<Part> parts = footprint.parts(3, 2, topology.hasLevels() ? 2 : 1);
            for (Cell first : CELLS) {
                Map<Part, Cell> cells = footprint.cells(parts.get(0), first);
                for (Part part : parts) {
                    Vec3 upright = step(
                            topology, Cell.of(0, 0), footprint.upright(part).cell());
                    Vec3 flipped = new Vec3(turn.mirrored() ? -upright.x() : upright.x(), upright.y(), upright.z());
                    assertSamePlace(step(topology, first, cells.get(part)), flipped.turned(turn.degrees()));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void turnsComposeAndUndo(Topology topology) {
        for (Turn first : topology.turns(true, true)) {
            assertThat(first.then(first.inverse())).isEqualTo(Turn.NONE);
            for (Turn second : topology.turns(true, true)) {
                for (int direction = 0; direction < topology.directions(); direction++) {
                    assertThat(topology.move(direction, first.then(second)))
                            .isEqualTo(topology.move(topology.move(direction, first), second));
                }
            }
        }
    }

    @Test
    void hexesDoNotWrapWhereShiftedRowsWouldMeet() {
        assertThatThrownBy(() -> new Grid(new Extent(Topology.HEX, 4, 5, 1), Wrap.BOTH))
                .hasMessageContaining("even number of rows");
    }
}
