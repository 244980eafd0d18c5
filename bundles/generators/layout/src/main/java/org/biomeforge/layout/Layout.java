package org.biomeforge.layout;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;

/** Which cells of a square or hex map are open and which solid, before any has a tile. All start solid. */
public final class Layout {
    /** How many kinds of feature a layout can tell apart. */
    public static final int FEATURE_KINDS = 100;

    /** The {@link #surroundings} of a square with no solid cell round it. */
    static final int OPEN_ALL_ROUND = 0xFF;

    private static final byte SOLID = 0;
    private static final byte OPEN = 1;
    private static final byte FIRST_FEATURE = 2;

    private final Grid grid;
    private final byte[] cells;
    private final Topology topology;

    public Layout(Grid grid) {
        this.grid = grid;
        topology = grid.topology();
        cells = new byte[grid.size()];
    }

    public Grid grid() {
        return grid;
    }

    public void set(int cell, boolean open) {
        cells[cell] = open ? OPEN : SOLID;
    }

    /** Stands something impassable, such as a pillar, on open ground. Features of one kind get the same tile. */
    public void furnish(int cell, int kind) {
        cells[cell] = (byte) (FIRST_FEATURE + Objects.checkIndex(kind, FEATURE_KINDS));
    }

    /** Makes one level the same as a layout of one level. */
    public void copy(Layout floor, int level) {
        System.arraycopy(floor.cells, 0, cells, grid.extent().number(0, 0, level), floor.cells.length);
    }

    /** Whether it can be walked on. What is beyond the rim cannot. */
    public boolean isOpen(int cell) {
        return cell != Grid.OUTSIDE && cells[cell] == OPEN;
    }

    /** A feature is neither open nor solid. What is beyond the rim is solid. */
    public boolean isSolid(int cell) {
        return cell == Grid.OUTSIDE || cells[cell] == SOLID;
    }

    /** Negative if the cell has none. */
    int featureAt(int cell) {
        return cells[cell] - FIRST_FEATURE;
    }

    /** How many cells touch a cell at a side or a corner. */
    public static int ringSize(Topology topology) {
        return topology.isHex() ? topology.sides() : 2 * topology.sides();
    }

    public int ringSize() {
        return ringSize(topology);
    }

    /** One of those cells, clockwise. Round a hex they are its sides. Round a square, each corner comes before the side that begins there. */
    public int around(int cell, int place) {
        if (topology.isHex()) {
            return grid.neighbor(cell, place);
        }
        int side = place / 2;
        int beside = grid.neighbor(cell, side);
        return isCorner(place) && beside != Grid.OUTSIDE ? grid.neighbor(beside, topology.clockwise(side, -1)) : beside;
    }

    /** Of a place round a square. */
    static boolean isCorner(int place) {
        return place % 2 == 0;
    }

    public boolean anyAround(int cell, IntPredicate test) {
        for (int place = 0; place < ringSize(); place++) {
            if (test.test(around(cell, place))) {
                return true;
            }
        }
        return false;
    }

    /** A bit for each place {@link #around} a cell that is not solid. */
    public int surroundings(int cell) {
        int bits = 0;
        for (int place = 0; place < ringSize(); place++) {
            bits |= isSolid(around(cell, place)) ? 0 : 1 << place;
        }
        return bits;
    }

    /** Ends the work between its passes, if it is no longer wanted. */
    public static void stopIfCancelled(Request request) {
        if (request.isCancelled()) {
            throw new CancellationException();
        }
    }
}
