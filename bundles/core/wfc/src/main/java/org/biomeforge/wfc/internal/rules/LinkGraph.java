package org.biomeforge.wfc.internal.rules;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Wave;
import org.jspecify.annotations.Nullable;

/** The graph of what may still be joined: a few bits a cell, and searches that stop as soon as they have an answer. */
final class LinkGraph {
    /** The low bits say in which directions the cell may link. */
    static final int PORTS = (1 << Topology.MOST_DIRECTIONS) - 1;

    static final int MAY_BELONG = 1 << Topology.MOST_DIRECTIONS;
    static final int MUST_BELONG = MAY_BELONG << 1;

    /** The cell is joined to another by way of cells that the grid does not have. */
    private static final int LINKS_OUTSIDE = MUST_BELONG << 1;

    /** One breadth-first search, which can be advanced a cell at a time. */
    final class LinkSearch {
        private final int[] found = new int[grid.size()];
        private int size;
        private int expanded;
        private int stamp;
        private int definite;

        void start(int cell) {
            size = 0;
            expanded = 0;
            definite = 0;
            stamp = ++lastStamp;
            add(cell);
        }

        private void add(int cell) {
            stamps[cell] = stamp;
            found[size++] = cell;
            definite += (states[cell] & MUST_BELONG) == 0 ? 0 : 1;
        }

        /** Visits the links of one more cell, and says whether one led to what the other search has found. */
        boolean advance(@Nullable LinkSearch other) {
            int cell = found[expanded++];
            for (int ports = states[cell] & PORTS; ports != 0; ports &= ports - 1) {
                int next = across(cell, Integer.numberOfTrailingZeros(ports));
                if (next != Grid.OUTSIDE && meetsAt(next, other)) {
                    return true;
                }
            }
            return (states[cell] & LINKS_OUTSIDE) != 0 && meetsAt(outside[cell], other);
        }

        /** Adds a new cell, unless the other search has found it. */
        private boolean meetsAt(int cell, @Nullable LinkSearch other) {
            if (has(cell)) {
                return false;
            }
            if (other != null && other.has(cell)) {
                return true;
            }
            add(cell);
            return false;
        }

        boolean isComplete() {
            return expanded == size;
        }

        boolean has(int cell) {
            return stamps[cell] == stamp;
        }

        int size() {
            return size;
        }

        int cell(int index) {
            return found[index];
        }

        /** How many of its cells must belong. */
        int definite() {
            return definite;
        }
    }

    final char[] states;
    private final Grid grid;
    private final int[] opposites;
    private final int[] stamps;
    private final LinkSearch first;
    private final LinkSearch second;
    private int lastStamp;

    /** For a cell that links outside, the next of those that it is joined to there. */
    private int[] outside = {};

    LinkGraph(Grid grid) {
        this.grid = grid;
        states = new char[grid.size()];
        opposites = IntStream.range(0, grid.directions())
                .map(grid.topology()::opposite)
                .toArray();
        stamps = new int[grid.size()];
        first = new LinkSearch();
        second = new LinkSearch();
    }

    /** Takes some cells to be joined whatever the grid holds. Their options must not change once they are known. */
    void joinOutside(int[] cells) {
        if (outside.length == 0) {
            outside = new int[states.length];
        }
        for (int index = 0; index < cells.length; index++) {
            outside[cells[index]] = cells[(index + 1) % cells.length];
            states[cells[index]] |= LINKS_OUTSIDE;
        }
    }

    /** The neighbour in a direction, if it may link back; else {@link Grid#OUTSIDE}. */
    int across(int cell, int direction) {
        int next = grid.neighbor(cell, direction);
        boolean linksBack = next != Grid.OUTSIDE && (states[next] & (1 << opposites[direction])) != 0;
        return linksBack ? next : Grid.OUTSIDE;
    }

    /** Searches from both cells in turn. If they are not joined, returns all of the smaller part. */
    @Nullable
    LinkSearch partCutOff(int one, int another, Wave wave) {
        recycleStamps();
        first.start(one);
        second.start(another);
        boolean met = false;
        while (!met && !first.isComplete() && !second.isComplete()) {
            met = first.advance(second) || (!first.isComplete() && second.advance(first));
        }
        wave.spend(first.expanded + second.expanded);
        if (met) {
            return null;
        }
        return first.isComplete() ? first : second;
    }

    /** Whether links lead from the cell to one that must belong. */
    boolean reachesDefinite(int cell, Wave wave) {
        recycleStamps();
        first.start(cell);
        while (first.definite == 0 && !first.isComplete()) {
            first.advance(null);
        }
        wave.spend(first.expanded);
        return first.definite > 0;
    }

    private void recycleStamps() {
        if (lastStamp > Integer.MAX_VALUE - 2) {
            Arrays.fill(stamps, 0);
            lastStamp = 0;
        }
    }
}
