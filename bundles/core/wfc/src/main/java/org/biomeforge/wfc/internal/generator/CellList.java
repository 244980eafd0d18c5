package org.biomeforge.wfc.internal.generator;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A list of cells' numbers that grows as needed. */
final class CellList {
    private int[] cells = new int[16];
    private int size;

    void add(int cell) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, size * 2);
        }
        cells[size++] = cell;
    }

    int get(int index) {
        return cells[index];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    IntStream stream() {
        return Arrays.stream(cells, 0, size);
    }
}
