package org.biomeforge.api.map;

import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An area on a range of levels, with both ends included, so it is never empty. It may reach beyond a map: call
 * {@link Extent#check(Box)} on one that a user gave.
 */
public record Box(Area area, int bottom, int top) {
    /** @throws InputException if its bottom is above its top */
    public Box {
        if (bottom > top) {
            throw new InputException("an area's bottom cannot be above its top");
        }
    }

    /** On the lowest level, which is the only one of a grid that is not stacked. */
    public static Box of(Area area) {
        return new Box(area, 0, 0);
    }

    /** The box of just that cell. */
    public static Box of(Cell cell) {
        return between(cell, cell);
    }

    /** From any two opposite corners. */
    public static Box between(Cell one, Cell other) {
        return new Box(
                Area.between(one.x(), one.y(), other.x(), other.y()),
                Math.min(one.z(), other.z()),
                Math.max(one.z(), other.z()));
    }

    /** Its lowest north-western cell. */
    public Cell first() {
        return new Cell(area.west(), area.north(), bottom);
    }

    /** Its highest south-eastern cell. */
    public Cell last() {
        return new Cell(area.east(), area.south(), top);
    }

    /** How many levels it spans. */
    public int levels() {
        return top - bottom + 1;
    }

    /** Whether the cell is in its area, and on one of its levels. */
    public boolean contains(Cell cell) {
        return area.contains(cell.x(), cell.y()) && cell.z() >= bottom && cell.z() <= top;
    }

    /** With this many more cells on every side, above and below. */
    public Box grown(int margin) {
        return new Box(area.grown(margin), bottom - margin, top + margin);
    }

    /**
     * The cells that it shares with another.
     *
     * @throws InputException if there are none
     */
    public Box within(Box other) {
        return new Box(area.within(other.area), Math.max(bottom, other.bottom), Math.min(top, other.top));
    }

    /** The smallest box that holds both. */
    public Box including(Box other) {
        return between(
                new Cell(
                        Math.min(area.west(), other.area.west()),
                        Math.min(area.north(), other.area.north()),
                        Math.min(bottom, other.bottom)),
                new Cell(
                        Math.max(area.east(), other.area.east()),
                        Math.max(area.south(), other.area.south()),
                        Math.max(top, other.top)));
    }

    String withLevels() {
        return first().withLevel() + (first().equals(last()) ? "" : ":" + last().withLevel());
    }

    /** A cell, or two with a colon between. Messages use {@link Extent#name(Box)}, which knows the grid. */
    @Override
    public String toString() {
        return bottom == 0 && top == 0 ? area.toString() : withLevels();
    }

    // Written out, since a record's own two take a short command many milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box box && area.equals(box.area) && bottom == box.bottom && top == box.top;
    }

    @Override
    public int hashCode() {
        return (area.hashCode() * 31 + bottom) * 31 + top;
    }
}
