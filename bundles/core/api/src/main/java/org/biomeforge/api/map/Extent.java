package org.biomeforge.api.map;

import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;

/**
 * A map's kind of grid and its size, and so how its cells are numbered: {@code (z * height + y) * width + x}. It costs
 * nothing to make; a {@link Grid} adds which cells touch. Only {@code check} and {@link #contains} look at whether a cell
 * is within it.
 */
public record Extent(Topology topology, int width, int height, int levels) {
    /** The most levels that a stacked map has. */
    public static final int MOST_LEVELS = 256;

    /** The most cells that a map has, on all its levels together. */
    public static final int MOST_CELLS = Grid.MOST_CELLS_A_SIDE * Grid.MOST_CELLS_A_SIDE;

    /** @throws InputException for a size that no map can have */
    public Extent {
        Grid.checkSize(width, height);
        if (levels != 1 && !topology.hasLevels()) {
            throw new InputException("only a stacked map has levels; a " + topology + " map's size is WIDTHxHEIGHT");
        }
        if (levels < 1 || levels > MOST_LEVELS) {
            throw new InputException("a map has from 1 to " + MOST_LEVELS + " levels, not " + levels);
        }
        if ((long) width * height * levels > MOST_CELLS) {
            throw new InputException("a map has at most " + MOST_CELLS + " cells; one of " + width + "x" + height
                    + " can have " + MOST_CELLS / (width * height) + " levels");
        }
    }

    /** That of a map of squares, which has one level. */
    public static Extent square(int width, int height) {
        return new Extent(Topology.SQUARE, width, height, 1);
    }

    /** The number of cells, on all levels. */
    public int size() {
        return width * height * levels;
    }

    /** The number of a cell, which it does not check. */
    public int number(int x, int y, int z) {
        return (z * height + y) * width + x;
    }

    /** The number of a cell, which it does not check. */
    public int number(Cell cell) {
        return number(cell.x(), cell.y(), cell.z());
    }

    /** The column of the cell of that number. */
    public int x(int number) {
        return number % width;
    }

    /** The row of the cell of that number. */
    public int y(int number) {
        return levels == 1 ? number / width : number / width % height;
    }

    /** The level of the cell of that number. */
    public int z(int number) {
        return levels == 1 ? 0 : number / (width * height);
    }

    /** The cell of that number. */
    public Cell cell(int number) {
        return new Cell(x(number), y(number), z(number));
    }

    /** Whether a map of this size has the cell, whatever its outline. */
    public boolean contains(Cell cell) {
        return cell.equals(nearest(cell));
    }

    /** All of it. */
    public Box box() {
        return new Box(new Area(0, 0, width - 1, height - 1), 0, levels - 1);
    }

    /** The numbers of a box's cells, in rising order. It must lie within this. */
    public IntStream numbers(Box box) {
        return IntStream.rangeClosed(box.bottom(), box.top())
                .flatMap(z -> box.area().cells(width).map(number -> number + number(0, 0, z)));
    }

    /**
     * The smallest box round this one that can be cut out as a map of its own. Every other row or column of hexes is
     * shifted, so such a box begins at an even one.
     */
    public Box aligned(Box box) {
        Cell first = box.first();
        int west = first.x() - (topology.isShifted(first.x(), 0) ? 1 : 0);
        int north = first.y() - (topology.isShifted(0, first.y()) ? 1 : 0);
        return Box.between(new Cell(west, north, first.z()), box.last());
    }

    /** Of the same kind of grid, and the size of a box. */
    public Extent of(Box box) {
        return new Extent(topology, box.area().width(), box.area().height(), box.levels());
    }

    /** The cell within it that is nearest to any other. */
    public Cell nearest(Cell cell) {
        return new Cell(Area.clamp(cell.x(), width), Area.clamp(cell.y(), height), Area.clamp(cell.z(), levels));
    }

    /** @throws InputException naming the nearest cell that is, if this one is not within it */
    public Cell check(Cell cell) {
        check(Box.of(cell));
        return cell;
    }

    /** @throws InputException naming the nearest box that is, if this one is not all within it */
    public Box check(Box box) {
        Box nearest = Box.between(nearest(box.first()), nearest(box.last()));
        if (!nearest.equals(box)) {
            throw new InputException(name(box) + " is outside the " + this + " map; the nearest "
                    + (box.first().equals(box.last()) ? "cell" : "area") + " is " + name(nearest));
        }
        return box;
    }

    /** @throws InputException if shifted rows or columns of hexes would meet each other across the rim */
    public void check(Wrap wrap) {
        if (wrap.northSouth() && topology.isShifted(0, height)) {
            throw new InputException("a hex map wraps only with an even number of rows, such as " + (height + 1));
        }
        if (wrap.eastWest() && topology.isShifted(width, 0)) {
            throw new InputException(
                    "a hex-flat map wraps only with an even number of columns, such as " + (width + 1));
        }
    }

    /** As commands and messages write a cell of it: X,Y, or X,Y,Z if it is stacked. */
    public String name(int number) {
        return name(cell(number));
    }

    /** Likewise for a cell that may lie beyond it. */
    public String name(Cell cell) {
        return topology.hasLevels() ? cell.withLevel() : cell.toString();
    }

    /** Likewise for a box: a cell, or two with a colon between. */
    public String name(Box box) {
        return topology.hasLevels() ? box.withLevels() : box.toString();
    }

    /** How far it reaches to the east, in the units of {@link Topology#centerX}. */
    public double spanX() {
        return topology.centerX(width - 1, Math.min(1, height - 1)) + topology.centerX(0, 0);
    }

    /** How far it reaches to the south. */
    public double spanY() {
        return topology.centerY(Math.min(1, width - 1), height - 1) + topology.centerY(0, 0);
    }

    /** As commands write a size: WxH, or WxHxL if it is stacked. */
    @Override
    public String toString() {
        return width + "x" + height + (topology.hasLevels() ? "x" + levels : "");
    }
}
