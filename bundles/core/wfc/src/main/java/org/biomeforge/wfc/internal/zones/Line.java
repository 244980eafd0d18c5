package org.biomeforge.wfc.internal.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** A walk from neighbour to neighbour through some points, which cuts short any turn back on itself. */
final class Line {
    private static final int CELLS_LOOKED_BACK = 5;

    /** How far from the point that they share two lines may run together. */
    private static final int CELLS_NEAR_A_POINT = 5;

    private final Topology topology;
    private final Steps steps;

    /** By side, how far a step through it leads along the heading. */
    private final double[] progress;

    private final List<Cell> cells = new ArrayList<>();

    /** Of the steps that lead to a point, it takes first those that lie most along its heading. */
    Line(Topology topology, double headingEast, double headingSouth) {
        this.topology = topology;
        steps = Steps.of(topology);
        progress = new double[topology.sides()];
        for (int side = 0; side < progress.length; side++) {
            Cell next = steps.neighbor(Cell.of(0, 0), side);
            progress[side] = headingEast * (topology.centerX(next.x(), next.y()) - topology.centerX(0, 0))
                    + headingSouth * (topology.centerY(next.x(), next.y()) - topology.centerY(0, 0));
        }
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

    void reverse() {
        Collections.reverse(cells);
    }

    /**
     * Has it start where it last touches other lines from the same point, so that they fork and do not braid.
     *
     * @param others the first cells of those lines, to which its own are added
     */
    void branchFrom(List<Cell> others, Crossings crossings) {
        for (int index = Math.min(CELLS_NEAR_A_POINT, cells.size() / 2); index >= 0; index--) {
            Cell own = cells.get(index);
            Cell touched = nearest(others, own);
            if (touched != null && !crossings.isOnOther(own) && !crossings.isOnOther(touched)) {
                cells.subList(0, index).clear();
                if (!touched.equals(own)) {
                    cells.add(0, touched);
                }
                break;
            }
        }
        others.addAll(cells.subList(0, Math.min(CELLS_NEAR_A_POINT, cells.size() / 2) + 1));
    }

    /** The cell itself if it is among the others, or else one of them that is beside it. */
    private @Nullable Cell nearest(List<Cell> others, Cell cell) {
        Cell beside = null;
        for (Cell other : others) {
            int apart = topology.distance(cell, other);
            if (apart == 0) {
                return other;
            }
            beside = beside == null && apart == 1 ? other : beside;
        }
        return beside;
    }

    private Cell last() {
        return cells.get(cells.size() - 1);
    }

    private Cell stepToward(Cell goal) {
        Cell from = last();
        int left = topology.distance(from, goal);
        if (left == 1) {
            return goal;
        }
        int best = -1;
        for (int side = 0; side < progress.length; side++) {
            if ((best < 0 || progress[side] > progress[best])
                    && topology.distance(steps.neighbor(from, side), goal) < left) {
                best = side;
            }
        }
        return steps.neighbor(from, best);
    }

    private void append(Cell next) {
        for (int index = Math.max(0, cells.size() - CELLS_LOOKED_BACK); index < cells.size(); index++) {
            int apart = topology.distance(cells.get(index), next);
            if (apart <= 1) {
                while (cells.size() > index + apart) {
                    cells.remove(cells.size() - 1);
                }
                break;
            }
        }
        cells.add(next);
    }
}
