package org.biomeforge.settlement.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;

/** The cells within so many steps of others, where a step may be diagonal. */
final class Neighborhood {
    private Neighborhood() {}

    /** Row by row, with the cell itself. */
    static IntStream of(Grid grid, int cell, int steps) {
        IntStream.Builder found = IntStream.builder();
        for (int south = -steps; south <= steps; south++) {
            for (int east = -steps; east <= steps; east++) {
                int near = grid.find(grid.x(cell) + east, grid.y(cell) + south);
                if (near != Grid.OUTSIDE) {
                    found.add(near);
                }
            }
        }
        return found.build();
    }

    static BitSet of(Grid grid, IntStream cells, int steps) {
        BitSet found = new BitSet();
        cells.forEach(cell -> of(grid, cell, steps).forEach(found::set));
        return found;
    }
}
