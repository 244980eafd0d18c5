package org.biomeforge.api.map;

import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** Which cell of a tile this is, counted from the tile's north-west as it stands in the map. It is an immutable value. */
public final class Part {
    public static final int MOST_CELLS_A_SIDE = 8;

    /** The only part of a tile of one cell. */
    public static final Part WHOLE = new Part(0, 0, 1, 1);

    private final int column;
    private final int row;
    private final int columns;
    private final int rows;

    /** @throws InputException if the tile is past {@link #MOST_CELLS_A_SIDE}, or has no such cell */
    public Part(int column, int row, int columns, int rows) {
        if (columns < 1 || rows < 1 || columns > MOST_CELLS_A_SIDE || rows > MOST_CELLS_A_SIDE) {
            throw new InputException("a tile covers from 1 to " + MOST_CELLS_A_SIDE + " cells a side");
        }
        if (column < 0 || row < 0 || column >= columns || row >= rows) {
            throw new InputException("a " + columns + "x" + rows + " tile has no cell " + column + "," + row);
        }
        this.column = column;
        this.row = row;
        this.columns = columns;
        this.rows = rows;
    }

    /** From 0 at the tile's west. */
    public int column() {
        return column;
    }

    /** From 0 at the tile's north. */
    public int row() {
        return row;
    }

    /** The whole tile's width in cells. */
    public int columns() {
        return columns;
    }

    /** The whole tile's height in cells. */
    public int rows() {
        return rows;
    }

    /** Whether the tile has just this one cell. */
    public boolean isWhole() {
        return columns == 1 && rows == 1;
    }

    /** Whether it is the north-west cell, which stands for the tile where tiles are counted. */
    public boolean isFirst() {
        return column == 0 && row == 0;
    }

    /** Whether the same tile goes on beyond that side. */
    public boolean joins(Side side) {
        return switch (side) {
            case NORTH -> row > 0;
            case EAST -> column < columns - 1;
            case SOUTH -> row < rows - 1;
            case WEST -> column > 0;
        };
    }

    /**
     * The part beyond a side.
     *
     * @throws InputException unless it {@link #joins} that side
     */
    public Part next(Side side) {
        return new Part(column + side.east(), row + side.south(), columns, rows);
    }

    /** The same cell once the tile has been flipped and turned. */
    public Part moved(Orientation orientation) {
        Part part = orientation.mirrored() ? new Part(columns - 1 - column, row, columns, rows) : this;
        for (int turned = 0; turned < orientation.rotation(); turned += 90) {
            part = new Part(part.rows - 1 - part.row, part.column, part.rows, part.columns);
        }
        return part;
    }

    /** All the tile's cells, if this part is at x, y. */
    public Area footprint(int x, int y) {
        return new Area(x - column, y - row, x - column + columns - 1, y - row + rows - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Part part
                && column == part.column
                && row == part.row
                && columns == part.columns
                && rows == part.rows;
    }

    @Override
    public int hashCode() {
        return ((column * 31 + row) * 31 + columns) * 31 + rows;
    }

    @Override
    public String toString() {
        return column + "," + row + " of " + columns + "x" + rows;
    }
}
