package org.biomeforge.wfc.internal.zones;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;

/** A walk from neighbour to neighbour through some points, which cuts short any turn back on itself. */
final class Line {
    private static final int CELLS_LOOKED_BACK = 5;

    private final Topology topology;
    private final double headingEast;
    private final double headingSouth;
    private final List<Cell> cells = new ArrayList<>();

    /** Of the steps that lead to a point, it takes first those that lie most along its heading. */
    Line(Topology topology, double headingEast, double headingSouth) {
        this.topology = topology;
        this.headingEast = headingEast;
        this.headingSouth = headingSouth;
    }

    List<Cell> cells() {
        return cells;
    }

    /** The first point is where it starts. */
    void walkTo(double east, double south) {
        Cell goal = topology.cellAt(east, south);
        if (cells.isEmpty()) {
            cells.add(goal);
        }
        while (!last().equals(goal)) {
            append(stepToward(goal));
        }
    }

    private Cell last() {
        return cells.get(cells.size() - 1);
    }

    private Cell stepToward(Cell goal) {
        Cell from = last();
        int steps = topology.distance(from, goal);
        Cell best = goal;
        double bestProgress = Double.NEGATIVE_INFINITY;
        for (int side = 0; side < topology.sides(); side++) {
            Cell next = topology.neighbor(from, side);
            // Toward the middle of the side, so that the answer does not depend on where the cell lies.
            int after = topology.clockwise(side, 1);
            double progress = headingEast * (topology.cornerX(side) + topology.cornerX(after))
                    + headingSouth * (topology.cornerY(side) + topology.cornerY(after));
            if (topology.distance(next, goal) < steps && progress > bestProgress) {
                best = next;
                bestProgress = progress;
            }
        }
        return best;
    }

    private void append(Cell next) {
        for (int index = Math.max(0, cells.size() - CELLS_LOOKED_BACK); index < cells.size(); index++) {
            int steps = topology.distance(cells.get(index), next);
            if (steps <= 1) {
                cells.subList(index + steps, cells.size()).clear();
                break;
            }
        }
        cells.add(next);
    }
}
