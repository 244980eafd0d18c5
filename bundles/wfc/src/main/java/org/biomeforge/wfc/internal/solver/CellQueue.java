package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;

/** The undecided cells, in buckets by their number of options, so that the most constrained is found at once. */
final class CellQueue {
    static final int EMPTY = -1;
    private static final int DECIDED = 1;
    private static final int FIRST_CAPACITY = 32;
    private static final int[] UNUSED = {};

    private final int[][] buckets;
    private final int[] sizes;
    /** For each cell its bucket, then its place there: side by side, they share a cache line. */
    private final int[] slots;

    private int lowest;
    private int size;

    CellQueue(int cells, int variants) {
        buckets = new int[variants + 1][];
        Arrays.fill(buckets, UNUSED);
        sizes = new int[variants + 1];
        slots = new int[cells * 2];
        int[] all = new int[cells];
        for (int cell = 0; cell < cells; cell++) {
            all[cell] = cell;
            slots[cell * 2] = variants;
            slots[cell * 2 + 1] = cell;
        }
        buckets[variants] = all;
        size = variants == DECIDED ? 0 : cells;
        sizes[variants] = size;
        lowest = variants;
    }

    int size() {
        return size;
    }

    void update(int cell, int options) {
        int old = slots[cell * 2];
        if (old == options) {
            return;
        }
        if (old != DECIDED) {
            int place = slots[cell * 2 + 1];
            int last = buckets[old][--sizes[old]];
            buckets[old][place] = last;
            slots[last * 2 + 1] = place;
            size--;
        }
        slots[cell * 2] = options;
        if (options != DECIDED) {
            int place = sizes[options]++;
            if (place == buckets[options].length) {
                buckets[options] = Arrays.copyOf(buckets[options], Math.max(FIRST_CAPACITY, place * 2));
            }
            buckets[options][place] = cell;
            slots[cell * 2 + 1] = place;
            lowest = Math.min(lowest, options);
            size++;
        }
    }

    /** One of the cells with the fewest options, at random; or {@link #EMPTY}. */
    int next(Dice dice) {
        if (size == 0) {
            return EMPTY;
        }
        while (sizes[lowest] == 0) {
            lowest++;
        }
        return buckets[lowest][dice.below(sizes[lowest])];
    }
}
