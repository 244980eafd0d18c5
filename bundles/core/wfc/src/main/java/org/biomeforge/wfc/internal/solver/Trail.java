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
        reserve(1);
        cells[size] = cell;
        for (int word = 0; word < words; word++) {
            before[size * words + word] = bits[cell * words + word];
        }
        size++;
    }

    void reserve(int entries) {
        if (size + entries > cells.length) {
            cells = Arrays.copyOf(cells, (size + entries) * 2);
            before = Arrays.copyOf(before, cells.length * words);
        }
    }

    /** For sets of one word: writes an entry in reserved room, and keeps it if {@code keep} is 1 and not if 0. */
    void saveIf(int keep, int cell, long options) {
        cells[size] = cell;
        before[size] = options;
        size += keep;
    }

    /** The same for sets of two words. */
    void saveIf(int keep, int cell, long low, long high) {
        cells[size] = cell;
        before[size * 2] = low;
        before[size * 2 + 1] = high;
        size += keep;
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
