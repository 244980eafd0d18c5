package org.biomeforge.layout;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Grid;

/** Which cells of a map are open and which solid, before any has a tile. All start solid. */
public final class Layout {
    /** How many kinds of feature a layout can tell apart. */
    public static final int FEATURE_KINDS = 100;

    private static final byte SOLID = 0;
    private static final byte OPEN = 1;
    private static final byte FIRST_FEATURE = 2;

    private final Grid grid;
    private final byte[] cells;

    public Layout(Grid grid) {
        this.grid = grid;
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

    /** One of the eight cells round a cell, clockwise from the north-west, so that 1, 3, 5 and 7 are its sides. */
    public int around(int cell, int direction) {
        int beside = grid.neighbor(cell, direction / 2);
        return direction % 2 == 1 || beside == Grid.OUTSIDE ? beside : grid.neighbor(beside, (direction / 2 + 3) % 4);
    }

    /** A bit for each direction of {@link #around} in which the cell is not solid. */
    public int surroundings(int cell) {
        int bits = 0;
        for (int direction = 0; direction < 8; direction++) {
            bits |= isSolid(around(cell, direction)) ? 0 : 1 << direction;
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
