package org.biomeforge.learned.steer;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
    private static final Map<Topology, byte[]> ARCS = new ConcurrentHashMap<>();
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
    private final byte[] arcs;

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
        arcs = ARCS.computeIfAbsent(topology, any -> listArcs());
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

    /** By a set of places in a ring, as bits: the lowest place of each of its arcs. */
    private byte[] listArcs() {
        int[] touching = new int[ringSize];
        for (int side = 0; side < sides; side++) {
            int before = grid.topology().clockwise(side, sides - 1);
            int corner = ringSize > sides ? sides + side : side;
            int together = 1 << side | 1 << before | 1 << corner;
            touching[side] |= together;
            touching[before] |= together;
            touching[corner] |= together;
        }
        byte[] lowest = new byte[1 << ringSize];
        for (int places = 1; places < lowest.length; places++) {
            int arc = Integer.lowestOneBit(places);
            for (int pass = 0; pass < sides; pass++) {
                for (int place = 0; place < ringSize; place++) {
                    arc |= (arc & 1 << place) == 0 ? 0 : touching[place] & places;
                }
            }
            lowest[places] = (byte) (Integer.lowestOneBit(places) | lowest[places & ~arc]);
        }
        return lowest;
    }

    /** Of some places in a ring, as bits, one for each arc of them that touch. */
    int arcsOf(int places) {
        return Byte.toUnsignedInt(arcs[places]);
    }

    /** The places below {@link #sides} are its sides. */
    int inRing(int cell, int place) {
        return cells[cell * stride + place];
    }

    int neighbor(int cell, int direction) {
        return cells[cell * stride + (direction < sides ? direction : direction - sides + ringSize)];
    }
}
