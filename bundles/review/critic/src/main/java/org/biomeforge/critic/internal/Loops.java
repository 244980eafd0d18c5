package org.biomeforge.critic.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Flood;

/** Counts the ways round things, and finds where one more would help most. */
final class Loops {
    private static final int THICKEST_WALL = 3;
    private static final int LEAST_SAVING = 8;

    /** @param saving the steps by which its two ends come closer, at least */
    record Shortcut(int[] cells, int saving) {}

    private final WalkedLevel level;
    private final Topology topology;

    Loops(WalkedLevel level) {
        this.level = level;
        topology = level.grid.topology();
    }

    /** The obstacles that can be walked round, by Euler's formula, less those of one cell, such as pillars. */
    int count() {
        int linkEnds = 0;
        int cellsAtCorners = 0;
        int pillars = 0;
        for (int cell = 0; cell < level.grid.size(); cell++) {
            if (level.reaches(cell)) {
                linkEnds += level.waysFrom(cell);
                cellsAtCorners += openCorners(cell);
            } else if (openCorners(cell) == topology.sides()) {
                pillars++;
            }
        }
        int corners = cellsAtCorners / (topology.isHex() ? 3 : 4);
        return Math.max(0, 1 + linkEnds / 2 - level.reached - corners - pillars);
    }

    private int step(int cell, int side) {
        return cell == Grid.OUTSIDE ? cell : level.grid.neighbor(cell, side);
    }

    /** At how many of a cell's corners all the other cells can be reached. */
    private int openCorners(int cell) {
        int open = 0;
        for (int side = 0; side < topology.sides(); side++) {
            int next = topology.clockwise(side, 1);
            if (level.reaches(step(cell, side))
                    && level.reaches(step(cell, next))
                    && (topology.isHex() || level.reaches(step(step(cell, side), next)))) {
                open++;
            }
        }
        return open;
    }

    /** The straight cut through a wall that saves most steps, of those that get round no locked door. */
    Optional<Shortcut> bestShortcut() {
        int[] wards = wards();
        Shortcut best = new Shortcut(new int[0], LEAST_SAVING - 1);
        for (int cell = 0; cell < level.grid.size(); cell++) {
            // The other half of the sides would find the same cuts from their other ends.
            for (int side = 1; side <= topology.sides() / 2 && wards[cell] > 0; side++) {
                int beyond = step(cell, side);
                int thickness = 0;
                while (thickness < THICKEST_WALL && canBeCut(beyond, wards, wards[cell])) {
                    beyond = step(beyond, side);
                    thickness++;
                }
                int saving = beyond == Grid.OUTSIDE || wards[beyond] != wards[cell]
                        ? 0
                        : Math.abs(level.fromStart.stepsTo(beyond) - level.fromStart.stepsTo(cell)) - thickness - 1;
                if (saving > best.saving) {
                    int heading = side;
                    best = new Shortcut(
                            IntStream.iterate(step(cell, side), last -> step(last, heading))
                                    .limit(thickness)
                                    .toArray(),
                            saving);
                }
            }
        }
        return Optional.of(best).filter(shortcut -> shortcut.cells.length > 0);
    }

    private boolean canBeCut(int cell, int[] wards, int ward) {
        if (cell == Grid.OUTSIDE || level.ground.get(cell)) {
            return false;
        }
        for (int side = 0; side < topology.sides(); side++) {
            int beside = step(cell, side);
            if (beside == Grid.OUTSIDE || level.ground.get(beside) && wards[beside] != ward) {
                return false;
            }
        }
        return true;
    }

    /** Numbers, from 1, the parts that locked doors divide the reachable ground into. */
    private int[] wards() {
        BitSet doors = level.cellsOf(level.lockedDoors());
        int[] wards = new int[level.grid.size()];
        Flood flood = Flood.walking(level.map);
        level.walk.cells().forEach(first -> {
            if (wards[first] == 0 && !doors.get(first)) {
                flood.run(IntStream.of(first), cell -> level.reaches(cell) && !doors.get(cell))
                        .cells()
                        .forEach(cell -> wards[cell] = first + 1);
            }
        });
        return wards;
    }
}
