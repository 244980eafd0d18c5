package org.biomeforge.api.map;

import org.biomeforge.api.error.InputException;

/** Which cell of a tile this is, counted from the tile's north-west as it stands in the map. */
public record Part(int column, int row, int columns, int rows) {
    public static final int MOST_CELLS_A_SIDE = 8;

    /** The only part of a tile of one cell. */
    public static final Part WHOLE = new Part(0, 0, 1, 1);

    public Part {
        if (columns < 1 || rows < 1 || columns > MOST_CELLS_A_SIDE || rows > MOST_CELLS_A_SIDE) {
            throw new InputException("a tile covers from 1 to " + MOST_CELLS_A_SIDE + " cells a side");
        }
        if (column < 0 || row < 0 || column >= columns || row >= rows) {
            throw new InputException("a " + columns + "x" + rows + " tile has no cell " + column + "," + row);
        }
    }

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

    /** The part beyond a side that it {@link #joins}. */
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
}
