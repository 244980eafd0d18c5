package org.biomeforge.api.map;

import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Which cell of a tile this is, counted from the tile's lowest north-western cell as it stands in the map; but on hexes as
 * it would stand upright. It is an immutable value. The methods that take a {@link Side} or an {@link Orientation} are for
 * squares: {@link Footprint} serves every grid.
 */
public final class Part {
    public static final int MOST_CELLS_A_SIDE = 8;

    /** The only part of a tile of one cell. */
    public static final Part WHOLE = new Part(0, 0, 1, 1);

    private final int column;
    private final int row;
    private final int level;
    private final int columns;
    private final int rows;
    private final int levels;

    /** @throws InputException if the tile is past {@link #MOST_CELLS_A_SIDE}, or has no such cell */
    public Part(int column, int row, int columns, int rows) {
        this(column, row, 0, columns, rows, 1);
    }

    /** A cell of a tile that may be several levels high. */
    public Part(int column, int row, int level, int columns, int rows, int levels) {
        if (Math.min(columns, Math.min(rows, levels)) < 1
                || Math.max(columns, Math.max(rows, levels)) > MOST_CELLS_A_SIDE) {
            throw new InputException("a tile covers from 1 to " + MOST_CELLS_A_SIDE + " cells a side");
        }
        this.column = column;
        this.row = row;
        this.level = level;
        this.columns = columns;
        this.rows = rows;
        this.levels = levels;
        if (!has(column, row, level)) {
            throw new InputException("a " + size() + " tile has no cell " + cell());
        }
    }

    private boolean has(int x, int y, int z) {
        return x >= 0 && y >= 0 && z >= 0 && x < columns && y < rows && z < levels;
    }

    private String size() {
        return columns + "x" + rows + (levels == 1 ? "" : "x" + levels);
    }

    /** Its column, row and level. */
    public Cell cell() {
        return new Cell(column, row, level);
    }

    /** Another part of the same tile; empty if it has no such cell. */
    public Optional<Part> at(Cell cell) {
        return has(cell.x(), cell.y(), cell.z())
                ? Optional.of(new Part(cell.x(), cell.y(), cell.z(), columns, rows, levels))
                : Optional.empty();
    }

    /** From 0 at the tile's west. */
    public int column() {
        return column;
    }

    /** From 0 at the tile's north. */
    public int row() {
        return row;
    }

    /** From 0 at the tile's bottom. */
    public int level() {
        return level;
    }

    /** How many levels the whole tile covers. */
    public int levels() {
        return levels;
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
        return columns == 1 && rows == 1 && levels == 1;
    }

    /** Whether it is the lowest north-western cell, which stands for the tile where tiles are counted. */
    public boolean isFirst() {
        return column == 0 && row == 0 && level == 0;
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
        return new Part(column + side.east(), row + side.south(), level, columns, rows, levels);
    }

    /** The same cell once the tile has been flipped and turned. */
    public Part moved(Orientation orientation) {
        Part part = orientation.mirrored() ? new Part(columns - 1 - column, row, level, columns, rows, levels) : this;
        for (int turned = 0; turned < orientation.rotation(); turned += 90) {
            part = new Part(part.rows - 1 - part.row, part.column, level, part.rows, part.columns, levels);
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
                && rows == part.rows
                && level == part.level
                && levels == part.levels;
    }

    @Override
    public int hashCode() {
        return ((((level * 31 + levels) * 31 + column) * 31 + row) * 31 + columns) * 31 + rows;
    }

    @Override
    public String toString() {
        return cell() + " of " + size();
    }
}
