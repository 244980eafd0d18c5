package org.biomeforge.wfc.internal.rules;

import java.util.Arrays;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;

/**
 * The trees that certain links make. The cells of a tree share a label, so whether two are joined is known at once.
 * Adding or removing a link relabels the smaller of the two trees beside it.
 */
final class LinkedTrees {
    /** The ways along a chain of cells that are joined outside the grid, numbered after the directions. */
    private static final int EARLIER = Topology.MOST_DIRECTIONS;

    private static final int LATER = EARLIER + 1;

    private final Grid grid;

    /** For each cell in such a chain, the one before it and the one after it, or else {@link Grid#OUTSIDE}. */
    private int[] chains = {};

    /** For each cell, a bit for each direction in which it must link. Two ports that face each other make a link. */
    private final byte[] ports;

    private final long[] labels;
    private final Walk first;
    private final Walk second;
    private Walk relabelled;
    private long nextLabel;

    /** Visits the cells of one tree, a cell at a time. A tree has no loop, so it needs only never to turn back. */
    private final class Walk {
        private final int[] cells = new int[grid.size()];
        private final byte[] waysBack = new byte[grid.size()];
        private int size;
        private int expanded;

        void start(int cell) {
            cells[0] = cell;
            waysBack[0] = -1;
            size = 1;
            expanded = 0;
        }

        /** Follows the links of one more cell, and says whether any cell is left. */
        boolean advance() {
            int cell = cells[expanded];
            for (int direction = 0; direction < grid.directions(); direction++) {
                int other = hasPort(cell, direction) ? facing(cell, direction) : Grid.OUTSIDE;
                if (other != Grid.OUTSIDE && direction != waysBack[expanded]) {
                    add(other, grid.topology().opposite(direction));
                }
            }
            if (chains.length > 0) {
                followChain(chains[2 * cell], EARLIER, LATER);
                followChain(chains[2 * cell + 1], LATER, EARLIER);
            }
            expanded++;
            return expanded < size;
        }

        private void followChain(int other, int way, int wayBack) {
            if (other != Grid.OUTSIDE && way != waysBack[expanded]) {
                add(other, wayBack);
            }
        }

        private void add(int cell, int wayBack) {
            cells[size] = cell;
            waysBack[size] = (byte) wayBack;
            size++;
        }
    }

    LinkedTrees(Grid grid) {
        this.grid = grid;
        ports = new byte[grid.size()];
        labels = new long[grid.size()];
        Arrays.setAll(labels, cell -> cell);
        nextLabel = grid.size();
        first = new Walk();
        second = new Walk();
        relabelled = first;
    }

    /** Makes one tree of some cells, before any port is added. */
    void joinOutside(int[] cells) {
        if (chains.length == 0) {
            chains = new int[2 * grid.size()];
            Arrays.fill(chains, Grid.OUTSIDE);
        }
        for (int index = 1; index < cells.length; index++) {
            chains[2 * cells[index]] = cells[index - 1];
            chains[2 * cells[index - 1] + 1] = cells[index];
            labels[cells[index]] = labels[cells[0]];
        }
    }

    boolean hasPort(int cell, int direction) {
        return (ports[cell] & (1 << direction)) != 0;
    }

    /** The neighbour in a direction, if it has a port towards the cell; else {@link Grid#OUTSIDE}. */
    int facing(int cell, int direction) {
        int other = grid.neighbor(cell, direction);
        return other != Grid.OUTSIDE && hasPort(other, grid.topology().opposite(direction)) ? other : Grid.OUTSIDE;
    }

    boolean areJoined(int one, int another) {
        return labels[one] == labels[another];
    }

    /**
     * Adds a port, which must close no loop.
     *
     * @return how many cells it has joined to a larger tree; {@link #joinedCell} gives them until the next change
     */
    int addPort(int cell, int direction) {
        int other = facing(cell, direction);
        int joined = 0;
        if (other != Grid.OUTSIDE) {
            Walk smaller = walkSmaller(cell, other);
            relabel(smaller, labels[smaller == first ? other : cell]);
            joined = smaller.size;
        }
        ports[cell] |= (byte) (1 << direction);
        return joined;
    }

    int joinedCell(int index) {
        return relabelled.cells[index];
    }

    void removePort(int cell, int direction) {
        ports[cell] &= (byte) ~(1 << direction);
        int other = facing(cell, direction);
        if (other != Grid.OUTSIDE) {
            relabel(walkSmaller(cell, other), nextLabel++);
        }
    }

    /** Walks two trees in turn until one ends, and returns that walk. */
    private Walk walkSmaller(int one, int another) {
        first.start(one);
        second.start(another);
        while (first.advance()) {
            if (!second.advance()) {
                return second;
            }
        }
        return first;
    }

    private void relabel(Walk tree, long label) {
        relabelled = tree;
        for (int index = 0; index < tree.size; index++) {
            labels[tree.cells[index]] = label;
        }
    }
}
