package org.biomeforge.learned.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;

/**
 * What is known of each cell of a map, with a margin round it, even if it wraps, so that a look nearby needs no test for the
 * rim. Its methods take a cell's place, which is its number with the margin counted.
 */
final class PaddedCells {
    static final byte UNKNOWN = 0;
    static final byte PASSABLE = 1;
    static final byte BLOCKED = 2;
    static final byte OUTSIDE = 3;

    /** How far the window reaches on a cell's own level. It is even, so that the margin keeps shifted hexes shifted. */
    private static final int REACH = 2;

    /** Differences between places, which depend on whether a hex is in a shifted line. */
    private record Offsets(int[] neighbors, int[] ring, int[] window) {}

    final Topology topology;
    private final int[] places;
    private final int columns;
    private final int rows;
    private final int levelsBelow;
    private final byte[] states;

    /** 1 for a passable place and 0 for any other, to count with. */
    private final byte[] passable;

    private final boolean[] climbs;
    private final boolean[] shifted;
    private final Offsets plainOffsets;
    private final Offsets shiftedOffsets;

    PaddedCells(Extent extent) {

        topology = extent.topology();
        columns = extent.width() + 2 * REACH;
        rows = extent.height() + 2 * REACH;
        levelsBelow = topology.hasLevels() ? 1 : 0;
        states = new byte[columns * rows * (extent.levels() + 2 * levelsBelow)];
        climbs = new boolean[states.length];
        passable = new byte[states.length];
        shifted = new boolean[states.length];
        Arrays.fill(states, OUTSIDE);
        places = new int[extent.size()];
        for (int cell = 0; cell < places.length; cell++) {
            places[cell] = placeOf(extent.x(cell), extent.y(cell), extent.z(cell));
            states[places[cell]] = UNKNOWN;
            shifted[places[cell]] = topology.isShifted(extent.x(cell), extent.y(cell));
        }
        plainOffsets = offsetsFrom(Cell.of(0, 0));
        shiftedOffsets = topology.isHex() ? offsetsFrom(Cell.of(1, 1)) : plainOffsets;
    }

    /**
     * The cells that a policy sees round one, level by level and row by row: 5x5 squares, with 3x3 more below and above if they are
     * stacked, or the 19 hexes within two steps.
     */
    static List<Cell> windowRound(Cell middle, Topology topology) {
        List<Cell> window = new ArrayList<>();
        int levels = topology.hasLevels() ? 1 : 0;
        for (int up = -levels; up <= levels; up++) {
            int reach = up == 0 ? REACH : 1;
            for (int south = -reach; south <= reach; south++) {
                for (int east = -reach; east <= reach; east++) {
                    window.add(new Cell(middle.x() + east, middle.y() + south, middle.z() + up));
                }
            }
        }
        if (topology.isHex()) {
            window.removeIf(cell -> topology.distance(middle, cell) > REACH);
            // By where they lie, which is the same from a shifted hex as from any other.
            window.sort(Comparator.<Cell>comparingDouble(cell -> topology.centerY(cell.x(), cell.y()))
                    .thenComparingInt(Cell::x));
        }
        return window;
    }

    private Offsets offsetsFrom(Cell middle) {
        int[] neighbors = new int[topology.directions()];
        Arrays.setAll(neighbors, direction -> offset(middle, topology.neighbor(middle, direction)));
        int sides = topology.sides();
        int[] ring = Arrays.copyOf(neighbors, topology.isHex() ? sides : 2 * sides);
        for (int side = 0; sides + side < ring.length; side++) {
            ring[sides + side] = neighbors[side] + neighbors[topology.clockwise(side, 1)];
        }
        List<Cell> seen = windowRound(middle, topology);
        int[] window = new int[seen.size()];
        Arrays.setAll(window, index -> offset(middle, seen.get(index)));
        return new Offsets(neighbors, ring, window);
    }

    private int offset(Cell from, Cell to) {
        return placeOf(to.x(), to.y(), to.z()) - placeOf(from.x(), from.y(), from.z());
    }

    private int placeOf(int x, int y, int z) {
        return ((z + levelsBelow) * rows + y + REACH) * columns + x + REACH;
    }

    int placeOf(int cell) {
        return places[cell];
    }

    /** The number of places. */
    int size() {
        return states.length;
    }

    byte state(int place) {
        return states[place];
    }

    boolean isPassable(int place) {
        return states[place] == PASSABLE;
    }

    /** 1 if it is passable, and else 0. */
    int passable(int place) {
        return passable[place];
    }

    void copyPassable(byte[] into) {
        System.arraycopy(passable, 0, into, 0, into.length);
    }

    /** Whether it is known to join the cell above it. */
    boolean climbs(int place) {
        return climbs[place];
    }

    void set(int place, byte state, boolean joinsAbove) {
        states[place] = state;
        passable[place] = (byte) (state == PASSABLE ? 1 : 0);
        climbs[place] = joinsAbove;
    }

    private Offsets offsetsAt(int place) {
        return shifted[place] ? shiftedOffsets : plainOffsets;
    }

    /** What to add to a place for its neighbour in each direction. */
    int[] neighbors(int place) {
        return offsetsAt(place).neighbors;
    }

    /** Likewise, for the cells of its level that touch it: those at its sides, and then any at the corner after each side. */
    int[] ring(int place) {
        return offsetsAt(place).ring;
    }

    /** Likewise, for {@link #windowRound}. */
    int[] window(int place) {
        return offsetsAt(place).window;
    }

    /** Whether a walker could step between two neighbours, were both passable. */
    boolean areJoined(int place, int direction, int other) {
        return direction < topology.sides() || climbs[Math.min(place, other)];
    }

    /** Whether a neighbour is passable and can be stepped to. */
    boolean leadsOn(int place, int direction, int other) {
        return states[other] == PASSABLE && areJoined(place, direction, other);
    }
}
