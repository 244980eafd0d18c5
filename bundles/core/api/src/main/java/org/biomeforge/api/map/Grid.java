package org.biomeforge.api.map;

import java.util.function.IntPredicate;
import org.biomeforge.api.error.InputException;

/**
 * The cells of a map, numbered as its {@link Extent} says, and which of them touch. It is immutable, and takes a byte a
 * cell to make. For speed only {@code find} checks its arguments: give the other methods cells of this grid, and never
 * {@link #OUTSIDE}. The constructors refuse what {@link #checkSize} does.
 */
public final class Grid {
    public static final int MOST_CELLS_A_SIDE = 4096;

    /** What {@link #neighbor} gives beyond the rim. */
    public static final int OUTSIDE = -1;

    private static final int BLANK = 1 << Topology.MOST_DIRECTIONS;

    /** The sign bit, so that a flag byte is negative for a cell in a shifted line of hexes. */
    private static final int SHIFTED = 0x80;

    private final Extent extent;
    private final Topology topology;
    private final int width;
    private final Wrap wrap;
    private final int area;
    private final int[] steps;
    private final int[] shiftedSteps;

    /** For each cell, a bit for each direction on the rim, then two flags: finding a neighbour needs no division. */
    private final byte[] flags;

    /** @param wrap whether opposite rims touch, so that copies of the map tile a plane */
    public Grid(int width, int height, boolean wrap) {
        this(Extent.square(width, height), Wrap.of(wrap));
    }

    /** A grid cut to an outline. Blank cells touch nothing, and the cells beside them are on the rim. */
    public Grid(int width, int height, CellSet blank) {
        this(Extent.square(width, height), blank);
    }

    /** @throws InputException if a grid of that size cannot wrap so */
    public Grid(Extent extent, Wrap wrap) {
        this(extent, wrap, CellSet.EMPTY);
    }

    /** Any kind of grid, cut to an outline. */
    public Grid(Extent extent, CellSet blank) {
        this(extent, Wrap.NONE, blank);
    }

    private Grid(Extent extent, Wrap wrap, CellSet blank) {
        extent.check(wrap);
        this.extent = extent;
        this.wrap = wrap;
        topology = extent.topology();
        width = extent.width();
        steps = stepsFrom(Cell.of(0, 0));
        shiftedSteps = topology.isHex() ? stepsFrom(Cell.of(1, 1)) : steps;
        flags = new byte[extent.size()];
        for (int z = 0; z < extent.levels(); z++) {
            for (int y = 0; y < extent.height(); y++) {
                flagRow(y, z);
            }
        }
        area = flags.length - blank.size();
        if (area < flags.length) {
            blank.stream().forEach(this::cutOut);
        }
    }

    private int[] stepsFrom(Cell cell) {
        int[] differences = new int[topology.directions()];
        for (int direction = 0; direction < differences.length; direction++) {
            differences[direction] = extent.number(topology.neighbor(cell, direction)) - extent.number(cell);
        }
        return differences;
    }

    /** Between its ends a row repeats every two cells, and an inner row is like the one that is two before it. */
    private void flagRow(int y, int z) {
        int first = extent.number(0, y, z);
        if (y > 2 && y < extent.height() - 1) {
            System.arraycopy(flags, first - 2 * width, flags, first, width);
            return;
        }
        for (int x = 0; x < width; x++) {
            flags[first + x] = x > 2 && x < width - 1 ? flags[first + x - 2] : flagsOf(new Cell(x, y, z));
        }
    }

    private byte flagsOf(Cell cell) {
        int bits = topology.isShifted(cell.x(), cell.y()) ? SHIFTED : 0;
        for (int direction = 0; direction < steps.length; direction++) {
            if (!extent.contains(topology.neighbor(cell, direction))) {
                bits |= 1 << direction;
            }
        }
        return (byte) bits;
    }

    private void cutOut(int cell) {
        for (int direction = 0; direction < steps.length; direction++) {
            int other = neighbor(cell, direction);
            if (other != OUTSIDE) {
                flags[other] |= (byte) (1 << topology.opposite(direction));
            }
        }
        int everyDirection = BLANK - 1;
        flags[cell] = (byte) (BLANK | everyDirection);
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

    /** Its size, and the numbering of its cells. */
    public Extent extent() {
        return extent;
    }

    /** Its kind of grid. */
    public Topology topology() {
        return topology;
    }

    /** How many neighbours a cell has: see {@link Topology}. */
    public int directions() {
        return steps.length;
    }

    public int width() {
        return width;
    }

    public int height() {
        return extent.height();
    }

    /** It is 1 unless the grid is stacked. */
    public int levels() {
        return extent.levels();
    }

    /** Whether any opposite rims touch. */
    public boolean wraps() {
        return wrap != Wrap.NONE;
    }

    /** Which of its opposite rims are neighbours. */
    public Wrap wrap() {
        return wrap;
    }

    /** The number of cells within the outline. */
    public int area() {
        return area;
    }

    /** Whether the cell lies beyond the outline. */
    public boolean isBlank(int cell) {
        return (flags[cell] & BLANK) != 0;
    }

    /** The cell at any coordinates of the lowest level, which wrap if the grid does; {@link #OUTSIDE} for none, or a blank one. */
    public int find(int x, int y) {
        return find(x, y, 0);
    }

    /** As {@link #find(int, int)}, on any level. */
    public int find(Cell cell) {
        return find(cell.x(), cell.y(), cell.z());
    }

    /** As {@link #find(int, int)}, on any level. */
    public int find(int x, int y, int z) {
        int column = wrap.eastWest() ? Math.floorMod(x, width) : x;
        int row = wrap.northSouth() ? Math.floorMod(y, height()) : y;
        if (column < 0 || row < 0 || z < 0 || column >= width || row >= height() || z >= levels()) {
            return OUTSIDE;
        }
        int cell = extent.number(column, row, z);
        return isBlank(cell) ? OUTSIDE : cell;
    }

    /** The number of cells, blank ones too. */
    public int size() {
        return flags.length;
    }

    /** On the lowest level. */
    public int cell(int x, int y) {
        return y * width + x;
    }

    public int x(int cell) {
        return cell % width;
    }

    public int y(int cell) {
        return extent.y(cell);
    }

    /** The level of the cell of that number. */
    public int z(int cell) {
        return extent.z(cell);
    }

    /** Whether an upright side of it lies at the edge of the rectangle, even one that wraps, or of the outline. */
    public boolean isOnRim(int cell) {
        int everySide = (1 << topology.sides()) - 1;
        return (flags[cell] & everySide) != 0;
    }

    /** The cell in a direction, which on squares is a {@link Side#ordinal()}, or {@link #OUTSIDE}. */
    public int neighbor(int cell, int direction) {
        int bits = flags[cell];
        if ((bits & (1 << direction)) == 0) {
            return cell + (bits < 0 ? shiftedSteps : steps)[direction];
        }
        return wrap == Wrap.NONE ? OUTSIDE : acrossRim(cell, direction);
    }

    private int acrossRim(int cell, int direction) {
        return find(topology.neighbor(extent.cell(cell), direction));
    }

    /**
     * The neighbour that a walker can step to if it is passable, or {@link #OUTSIDE}. Levels join only where the lower of
     * the two cells can be climbed.
     */
    public int walk(int cell, int direction, IntPredicate climbable) {
        int other = neighbor(cell, direction);
        if (other == OUTSIDE || topology.isSide(direction)) {
            return other;
        }
        return climbable.test(Math.min(cell, other)) ? other : OUTSIDE;
    }

    /** The fewest steps from neighbour to neighbour between two cells, across the rim if it wraps, whatever the outline. */
    public int distance(int from, int to) {
        Cell start = extent.cell(from);
        Cell end = extent.cell(to);
        int across = wrap.eastWest() ? 1 : 0;
        int down = wrap.northSouth() ? 1 : 0;
        int fewest = Integer.MAX_VALUE;
        for (int east = -across; east <= across; east++) {
            for (int south = -down; south <= down; south++) {
                Cell copy = new Cell(end.x() + east * width, end.y() + south * height(), end.z());
                fewest = Math.min(fewest, topology.distance(start, copy));
            }
        }
        return fewest;
    }

    /** "X,Y", or "X,Y,Z" if it is stacked, as commands and messages write a cell. */
    public String name(int cell) {
        return extent.name(cell);
    }
}
