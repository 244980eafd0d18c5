package org.biomeforge.api.map;

import org.jspecify.annotations.Nullable;

/**
 * A cell's coordinates: X runs east, Y south and Z up from the lowest level. Z is 0 on a grid that is not stacked. It may
 * lie beyond a map: call {@link Extent#check(Cell)} on one that a user gave.
 */
public record Cell(int x, int y, int z) {
    /** On the lowest level. */
    public static Cell of(int x, int y) {
        return new Cell(x, y, 0);
    }

    String withLevel() {
        return x + "," + y + "," + z;
    }

    /** X,Y, or X,Y,Z above the lowest level. Messages use {@link Extent#name(Cell)}, which knows the grid. */
    @Override
    public String toString() {
        return z == 0 ? x + "," + y : withLevel();
    }

    // Written out, since a record's own two take a short command many milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && x == cell.x && y == cell.y && z == cell.z;
    }

    @Override
    public int hashCode() {
        return (x * 31 + y) * 31 + z;
    }
}
