package org.biomeforge.learned.steer;

import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/**
 * The cells round each cell of a grid. Beyond the rim lies one extra cell, {@link #outside}, so that a look round needs no test for
 * the rim. It is immutable.
 */
final class NeighborTable {
    static final int LARGEST_RING = 8;
    private static final int MOST_CELLS_KEPT = 1 << 14;
    /** Maps mostly come in runs of one size. */
    private static volatile @Nullable NeighborTable latest;

    final int outside;
    final int sides;
    /** How many cells touch one on its own level. */
    final int ringSize;
    /** For each cell: how many of its sides, and of the cells of its ring, lie inside the map. */
    final byte[] sidesInside;

    final byte[] ringInside;
    private final Grid grid;
    /** For each cell: those at its sides, any at its corners, and any above and below. */
    private final int[] cells;

    private final int stride;

    private NeighborTable(Grid grid) {
        this.grid = grid;
        Topology topology = grid.topology();
        outside = grid.size();
        sides = topology.sides();
        ringSize = topology.isHex() ? sides : LARGEST_RING;
        stride = ringSize + topology.directions() - sides;
        cells = new int[grid.size() * stride];
        sidesInside = new byte[outside + 1];
        ringInside = new byte[outside + 1];
        for (int cell = 0; cell < outside; cell++) {
            for (int place = 0; place < stride; place++) {
                int other = find(cell, place);
                cells[cell * stride + place] = other == Grid.OUTSIDE ? outside : other;
                if (other != Grid.OUTSIDE && place < ringSize) {
                    ringInside[other]++;
                    sidesInside[other] += (byte) (place < sides ? 1 : 0);
                }
            }
        }
    }

    static NeighborTable of(Grid grid) {
        if (grid.area() < grid.size() || grid.size() > MOST_CELLS_KEPT) {
            return new NeighborTable(grid);
        }
        NeighborTable table = latest;
        if (table == null || !table.grid.extent().equals(grid.extent()) || table.grid.wrap() != grid.wrap()) {
            table = new NeighborTable(grid);
            latest = table;
        }
        return table;
    }

    /** A corner is found anticlockwise, which gives just the cells that count this one as theirs when they go clockwise. */
    private int find(int cell, int place) {
        if (place < sides || place >= ringSize) {
            return grid.neighbor(cell, place < sides ? place : place - ringSize + sides);
        }
        int beside = grid.neighbor(cell, place - sides);
        return beside == Grid.OUTSIDE
                ? beside
                : grid.neighbor(beside, grid.topology().clockwise(place - sides, sides - 1));
    }

    /** The places below {@link #sides} are its sides. */
    int inRing(int cell, int place) {
        return cells[cell * stride + place];
    }

    int neighbor(int cell, int direction) {
        return cells[cell * stride + (direction < sides ? direction : direction - sides + ringSize)];
    }
}
