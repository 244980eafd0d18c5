package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;

/**
 * The cells that each cell's options bear on. Where there is none it names a spare cell, which has no options to lose, so
 * that propagation needs no test for the rim or for a cell that is exempt.
 */
final class NeighborTable {
    final int directions;

    private final Topology topology;
    private final int spare;

    /** By cell, then direction. */
    private final int[] neighbors;

    NeighborTable(Grid grid) {
        directions = grid.directions();
        topology = grid.topology();
        spare = grid.size();
        neighbors = new int[spare * directions];
        for (int direction = 0; direction < directions; direction++) {
            for (int cell = 0; cell < spare; cell++) {
                int neighbor = grid.neighbor(cell, direction);
                neighbors[cell * directions + direction] = neighbor == Grid.OUTSIDE ? spare : neighbor;
            }
        }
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
