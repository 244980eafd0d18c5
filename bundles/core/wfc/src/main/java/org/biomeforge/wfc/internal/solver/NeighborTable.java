package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.jspecify.annotations.Nullable;

/**
 * The cells that each cell's options bear on. Where there is none it names a spare cell, which has no options to lose, so
 * that propagation needs no test for the rim or for a cell that is exempt.
 */
final class NeighborTable {
    private static final int MOST_CELLS_KEPT = 4096;

    /** The untouched table of a whole grid. */
    private record Kept(Extent extent, Wrap wrap, int[] neighbors) {}

    /** Small maps mostly come in runs of one size, and copying a table is far quicker than making it. */
    private static volatile @Nullable Kept latest;

    final int directions;

    private final Topology topology;
    private final int spare;

    /** By cell, then direction. */
    private final int[] neighbors;

    NeighborTable(Grid grid) {
        directions = grid.directions();
        topology = grid.topology();
        spare = grid.size();
        neighbors =
                spare <= MOST_CELLS_KEPT && grid.area() == spare ? keptFor(grid).clone() : tabulate(grid);
    }

    private static int[] keptFor(Grid grid) {
        Kept kept = latest;
        if (kept == null || !kept.extent().equals(grid.extent()) || kept.wrap() != grid.wrap()) {
            kept = new Kept(grid.extent(), grid.wrap(), tabulate(grid));
            latest = kept;
        }
        return kept.neighbors();
    }

    private static int[] tabulate(Grid grid) {
        int directions = grid.directions();
        int[] neighbors = new int[grid.size() * directions];
        for (int direction = 0; direction < directions; direction++) {
            for (int cell = 0; cell < grid.size(); cell++) {
                int neighbor = grid.neighbor(cell, direction);
                neighbors[cell * directions + direction] = neighbor == Grid.OUTSIDE ? grid.size() : neighbor;
            }
        }
        return neighbors;
    }

    int get(int cell, int direction) {
        return neighbors[cell * directions + direction];
    }

    /** From now on the cell bears on no other, nor any other on it. */
    void isolate(int cell) {
        for (int direction = 0; direction < directions; direction++) {
            int neighbor = get(cell, direction);
            if (neighbor != spare) {
                neighbors[neighbor * directions + topology.opposite(direction)] = spare;
                neighbors[cell * directions + direction] = spare;
            }
        }
    }
}
