package org.biomeforge.api.map;

import org.biomeforge.api.error.InputException;

/**
 * The cells of a map, numbered row by row from the north-west, and which of them touch. It is immutable, and takes a byte a
 * cell to make. For speed only {@link #find} checks its arguments: give the other methods cells of this grid, and never
 * {@link #OUTSIDE}. The constructors refuse what {@link #checkSize} does.
 */
public final class Grid {
    public static final int MOST_CELLS_A_SIDE = 4096;
    /** What {@link #neighbor} gives beyond the rim. */
    public static final int OUTSIDE = -1;

    private static final int BLANK = 16;

    private final int width;
    private final int height;
    private final boolean wrap;
    private final int area;
    private final int[] step;
    private final int[] wrappedStep;
    /** For each cell, a bit for each side on the rim: finding a neighbour then needs no division. */
    private final byte[] rim;

    /** @param wrap whether opposite rims touch, so that copies of the map tile a plane */
    public Grid(int width, int height, boolean wrap) {
        this(width, height, wrap, CellSet.EMPTY);
    }

    /** A grid cut to an outline. Blank cells touch nothing, and the cells beside them are on the rim. */
    public Grid(int width, int height, CellSet blank) {
        this(width, height, false, blank);
    }

    private Grid(int width, int height, boolean wrap, CellSet blank) {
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
        area = rim.length - blank.size();
        if (area < rim.length) {
            blank.stream().forEach(this::cutOut);
        }
    }

    private void cutOut(int cell) {
        for (Side side : Side.ALL) {
            int other = neighbor(cell, side.ordinal());
            if (other != OUTSIDE) {
                markRim(x(other), y(other), side.opposite());
            }
        }
        rim[cell] = BLANK | BLANK - 1;
    }

    /** @throws InputException for a size that no map can have, naming the nearest that one can */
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

    /** The number of cells within the outline. */
    public int area() {
        return area;
    }

    /** Whether the cell lies beyond the outline. */
    public boolean isBlank(int cell) {
        return rim[cell] >= BLANK;
    }

    /** The cell at any coordinates, which wrap if the grid does; {@link #OUTSIDE} for none, or a blank one. */
    public int find(int x, int y) {
        if (wrap) {
            return cell(Math.floorMod(x, width), Math.floorMod(y, height));
        }
        return x < 0 || y < 0 || x >= width || y >= height || isBlank(cell(x, y)) ? OUTSIDE : cell(x, y);
    }

    /** The number of cells, blank ones too. */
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

    /** Whether it lies at the edge of the rectangle, even one that wraps, or of the outline. */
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
