package org.biomeforge.learned.steer;

import java.util.Arrays;

/**
 * The walls of a map in the making: its groups of blocked cells that touch, even at a corner. The rim is one of them. A wall that
 * meets itself shuts some ground in, and two that meet make a detour. A cell that is taken back splits no wall until the next
 * {@linkplain #survey survey}.
 */
final class Walls {
    private static final int NONE = 0;
    private static final int RIM = 1;

    private final KnownCells cells;
    private final NeighborTable table;
    /** A wall of this many cells counts half as much as the longest. */
    private final int notableSize;

    private final int[] labels;
    /** By label: that of the wall which took it in, or else its own. */
    private int[] parents = new int[64];

    private int[] sizes = new int[parents.length];
    private int labelCount;

    Walls(KnownCells cells) {
        this.cells = cells;
        table = cells.table;
        notableSize = (cells.grid.width() + cells.grid.height()) / 8 + 1;
        labels = new int[table.outside + 1];
    }

    /** Finds all walls afresh. */
    void survey() {
        Arrays.fill(labels, NONE);
        labelCount = RIM;
        labels[table.outside] = newLabel();
        sizes[RIM] = labels.length;
        for (int cell = 0; cell < table.outside; cell++) {
            update(cell);
        }
    }

    private int newLabel() {
        if (labelCount == parents.length) {
            parents = Arrays.copyOf(parents, 2 * labelCount);
            sizes = Arrays.copyOf(sizes, parents.length);
        }
        parents[labelCount] = labelCount;
        sizes[labelCount] = 0;
        return labelCount++;
    }

    /** Call it once {@link KnownCells} has the cell's new state. */
    void update(int cell) {
        if (labels[cell] != NONE) {
            sizes[wallAt(cell)]--;
            labels[cell] = NONE;
        }
        if (cells.state(cell) != KnownCells.BLOCKED) {
            return;
        }
        int wall = NONE;
        for (int places = arcsRound(cell); places != 0; places &= places - 1) {
            int other = wallAt(table.inRing(cell, Integer.numberOfTrailingZeros(places)));
            wall = wall == NONE ? other : join(wall, other);
        }
        labels[cell] = wall == NONE ? newLabel() : wall;
        sizes[labels[cell]]++;
    }

    private int join(int one, int other) {
        int larger = sizes[one] >= sizes[other] ? one : other;
        int smaller = larger == one ? other : one;
        if (larger != smaller) {
            parents[smaller] = larger;
            sizes[larger] += sizes[smaller];
        }
        return larger;
    }

    private int wallAt(int cell) {
        int label = labels[cell];
        while (parents[label] != label) {
            label = parents[label];
        }
        labels[cell] = label;
        return label;
    }

    /** A bit for one place of each unbroken arc of walls in the cell's ring. */
    private int arcsRound(int cell) {
        int blocked = 0;
        for (int place = 0; place < table.ringSize; place++) {
            blocked |= labels[table.inRing(cell, place)] == NONE ? 0 : 1 << place;
        }
        return table.arcsOf(blocked);
    }

    /** The score of the gap that it would leave if an unknown cell turned out passable, and not blocked. */
    float score(int cell, float[] coefficients) {
        int places = cells.blockedInRing(cell) < 2 ? 0 : arcsRound(cell);
        if (Integer.bitCount(places) < 2) {
            return 0;
        }
        int first = wallAt(table.inRing(cell, Integer.numberOfTrailingZeros(places)));
        int lesserSize = 0;
        for (places &= places - 1; places != 0; places &= places - 1) {
            int other = wallAt(table.inRing(cell, Integer.numberOfTrailingZeros(places)));
            if (other == first) {
                return Effect.OPENS_ENCLOSURE.in(coefficients) * 2;
            }
            lesserSize = Math.max(lesserSize, Math.min(sizes[first], sizes[other]));
        }
        return Effect.PARTS_WALLS.in(coefficients) * 4 * lesserSize / (lesserSize + notableSize);
    }
}
