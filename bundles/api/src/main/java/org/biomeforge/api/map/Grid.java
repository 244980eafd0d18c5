package org.biomeforge.api.map;

import org.biomeforge.api.error.InputException;

/** The cells of a map, numbered row by row from the north-west, and which of them touch. */
public final class Grid {
    public static final int MOST_CELLS_A_SIDE = 4096;
    /** What {@link #neighbor} gives beyond the rim. */
    public static final int OUTSIDE = -1;

    private final int width;
    private final int height;
    private final boolean wrap;
    private final int[] step;
    private final int[] wrappedStep;
    /** For each cell, a bit for each side on the rim: finding a neighbour then needs no division. */
    private final byte[] rim;

    /** @param wrap whether opposite rims touch, so that copies of the map tile a plane */
    public Grid(int width, int height, boolean wrap) {
        checkSize(width, height);
        this.width = width;
        this.height = height;
        this.wrap = wrap;
        step = new int[] {-width, 1, width, -1};
        wrappedStep = new int[] {width * (height - 1), 1 - width, width * (1 - height), width - 1};
        rim = new byte[width * height];
        for (int x = 0; x < width; x++) {
            markRim(x, 0, Side.NORTH);
            markRim(x, height - 1, Side.SOUTH);
        }
        for (int y = 0; y < height; y++) {
            markRim(0, y, Side.WEST);
            markRim(width - 1, y, Side.EAST);
        }
    }

    /** Refuses a size that no map can have, and names the nearest that one can. */
    public static void checkSize(long width, long height) {
        if (width != nearestSide(width) || height != nearestSide(height)) {
            throw new InputException("a map's sides are from 1 to " + MOST_CELLS_A_SIDE + " cells; the nearest size is "
                    + nearestSide(width) + "x" + nearestSide(height));
        }
    }

    private static long nearestSide(long cells) {
        return Math.max(1, Math.min(MOST_CELLS_A_SIDE, cells));
    }

    private void markRim(int x, int y, Side side) {
        rim[cell(x, y)] |= (byte) (1 << side.ordinal());
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean wraps() {
        return wrap;
    }

    /** The number of cells. */
    public int size() {
        return rim.length;
    }

    public int cell(int x, int y) {
        return y * width + x;
    }

    public int x(int cell) {
        return cell % width;
    }

    public int y(int cell) {
        return cell / width;
    }

    public boolean isOnRim(int cell) {
        return rim[cell] != 0;
    }

    /** The cell on a side, given as a {@link Side#ordinal()}, or {@link #OUTSIDE}. */
    public int neighbor(int cell, int side) {
        if ((rim[cell] >> side & 1) == 0) {
            return cell + step[side];
        }
        return wrap ? cell + wrappedStep[side] : OUTSIDE;
    }

    /** "X,Y", as commands and messages write a cell. */
    public String name(int cell) {
        return x(cell) + "," + y(cell);
    }
}
