package org.biomeforge.puzzles.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Sets of cells as bits, row by row with one spare bit between rows, so that a breadth-first search takes a whole ring
 * of cells in a few shifts. A set has a spare word at each end, for the same reason. An instance serves one thread.
 */
final class Bitboard {
    /** A row and its spare bit must be shorter than a word. */
    static final int MOST_SIDE = 62;

    static final int NONE = -1;

    final int stride;

    private final int width;
    private final int words;
    private long[] ring;
    private long[] nextRing;

    Bitboard(int width, int height) {
        this.width = width;
        stride = width + 1;
        words = (stride * height + Long.SIZE - 1) / Long.SIZE;
        ring = newSet();
        nextRing = newSet();
    }

    long[] newSet() {
        return new long[words + 2];
    }

    int bit(int cell) {
        return Long.SIZE + cell + cell / width;
    }

    BitSet cells(long[] set) {
        BitSet cells = new BitSet();
        forEach(set, bit -> cells.set(bit - Long.SIZE - (bit - Long.SIZE) / stride));
        return cells;
    }

    static boolean has(long[] set, int bit) {
        return (set[bit >> 6] >>> bit & 1) != 0;
    }

    static void flip(long[] set, int bit) {
        set[bit >> 6] ^= 1L << bit;
    }

    /** The lowest bit, or {@link #NONE}. */
    static int first(long[] set) {
        for (int word = 1; word < set.length; word++) {
            if (set[word] != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(set[word]);
            }
        }
        return NONE;
    }

    static void forEach(long[] set, IntConsumer visitor) {
        for (int word = 1; word < set.length; word++) {
            for (long left = set[word]; left != 0; left &= left - 1) {
                visitor.accept(word * Long.SIZE + Long.numberOfTrailingZeros(left));
            }
        }
    }

    static int size(long[] set) {
        int size = 0;
        for (long word : set) {
            size += Long.bitCount(word);
        }
        return size;
    }

    static long[] copy(long[] set, long[] into) {
        System.arraycopy(set, 0, into, 0, set.length);
        return into;
    }

    /** Flips in one set each bit of another. */
    static long[] flipAll(long[] set, long[] bits) {
        for (int word = 1; word < set.length; word++) {
            set[word] ^= bits[word];
        }
        return set;
    }

    /** Takes out of a set the region round one of its bits, and returns the steps to the {@link #farthest} of it. */
    int flood(long[] open, int start) {
        begin(open, start);
        int steps = 0;
        while (spread(open)) {
            steps++;
        }
        return steps;
    }

    /** Of the cells that the latest flood reached last, the first. */
    int farthest() {
        return first(ring);
    }

    /** The steps from a bit of a set, through it, to the nearest goal; or {@link #NONE}. The set is used up. */
    int distance(long[] open, int start, long[] goals) {
        begin(open, start);
        for (int steps = 1; spread(open); steps++) {
            for (int word = 1; word <= words; word++) {
                if ((ring[word] & goals[word]) != 0) {
                    return steps;
                }
            }
        }
        return NONE;
    }

    private void begin(long[] open, int start) {
        Arrays.fill(ring, 0);
        flip(ring, start);
        flip(open, start);
    }

    private boolean spread(long[] open) {
        long[] from = ring;
        long[] to = nextRing;
        int rest = Long.SIZE - stride;
        long any = 0;
        for (int word = 1; word <= words; word++) {
            long here = from[word];
            long before = from[word - 1];
            long after = from[word + 1];
            long across = here << 1 | here >>> 1 | before >>> 63 | after << 63;
            long down = here << stride | here >>> stride | before >>> rest | after << rest;
            long reached = (across | down) & open[word];
            open[word] ^= reached;
            to[word] = reached;
            any |= reached;
        }
        if (any != 0) {
            ring = to;
            nextRing = from;
        }
        return any != 0;
    }
}
