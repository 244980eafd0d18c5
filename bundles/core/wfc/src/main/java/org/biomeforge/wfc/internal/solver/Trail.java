package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;

/**
 * The cells that were narrowed, in order, each with the options that it had before. Read backwards it undoes them;
 * read forwards it is the queue of cells to propagate from.
 */
final class Trail {
    private final int words;
    private int[] cells;
    private long[] before;
    private int size;

    Trail(int words, int capacity) {
        this.words = words;
        cells = new int[capacity];
        before = new long[capacity * words];
    }

    int size() {
        return size;
    }

    int cell(int entry) {
        return cells[entry];
    }

    void save(int cell, long[] bits) {
        reserve(size + 1);
        cells[size] = cell;
        for (int word = 0; word < words; word++) {
            before[size * words + word] = bits[cell * words + word];
        }
        size++;
    }

    /** Makes room for this many entries in all. */
    void reserve(int entries) {
        if (entries > cells.length) {
            cells = Arrays.copyOf(cells, entries * 2);
            before = Arrays.copyOf(before, cells.length * words);
        }
    }

    /** For sets of one word: writes an entry in reserved room. It counts only once the trail is extended over it. */
    void write(int entry, int cell, long options) {
        cells[entry] = cell;
        before[entry] = options;
    }

    /** The same for sets of two words. */
    void write(int entry, int cell, long low, long high) {
        cells[entry] = cell;
        before[entry * 2] = low;
        before[entry * 2 + 1] = high;
    }

    void extendTo(int entries) {
        size = entries;
    }

    /** Undoes the entries from {@code mark} on. Their cells can be read until the next save. */
    void restore(int mark, long[] bits) {
        while (size > mark) {
            size--;
            for (int word = 0; word < words; word++) {
                bits[cells[size] * words + word] = before[size * words + word];
            }
        }
    }

    /** Drops the oldest entries, which makes them final. */
    void forget(int count) {
        size -= count;
        System.arraycopy(cells, count, cells, 0, size);
        System.arraycopy(before, count * words, before, 0, size * words);
    }
}
