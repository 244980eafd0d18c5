package org.biomeforge.api.map;

import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of cells, with both corners included, so it is never empty. It may reach beyond a map: call
 * {@link #checkWithin} on one that a user gave.
 */
public record Area(int west, int north, int east, int south) {
    /** @throws InputException if its west or north is past its east or south */
    public Area {
        if (west > east || north > south) {
            throw new InputException("an area's west and north cannot be past its east and south");
        }
    }

    /** One cell. */
    public static Area of(int x, int y) {
        return new Area(x, y, x, y);
    }

    /** From any two opposite corners. */
    public static Area between(int x1, int y1, int x2, int y2) {
        return new Area(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    public int width() {
        return east - west + 1;
    }

    public int height() {
        return south - north + 1;
    }

    /** With this many more cells on every side. */
    public Area grown(int margin) {
        return new Area(west - margin, north - margin, east + margin, south + margin);
    }

    /**
     * The cells that it shares with another.
     *
     * @throws InputException if there are none
     */
    public Area within(Area other) {
        return new Area(
                Math.max(west, other.west), Math.max(north, other.north),
                Math.min(east, other.east), Math.min(south, other.south));
    }

    public boolean contains(int x, int y) {
        return x >= west && x <= east && y >= north && y <= south;
    }

    /** @throws InputException naming the nearest area that is, if this is not all within a map of that size */
    public Area checkWithin(int width, int height) {
        Area nearest = new Area(clamp(west, width), clamp(north, height), clamp(east, width), clamp(south, height));
        if (west < 0 || north < 0 || east >= width || south >= height) {
            throw new InputException(this + " is outside the " + width + "x" + height + " map; the nearest "
                    + (west == east && north == south ? "cell" : "area") + " is " + nearest);
        }
        return this;
    }

    static int clamp(int coordinate, int cells) {
        return Math.max(0, Math.min(coordinate, cells - 1));
    }

    /** Its cells' numbers, row by row, in a map of that width. It must lie within that map. */
    public IntStream cells(int mapWidth) {
        int across = width();
        return IntStream.range(0, across * height()).map(i -> (north + i / across) * mapWidth + west + i % across);
    }

    /** As commands write it: X,Y or X,Y:X,Y. */
    @Override
    public String toString() {
        return west + "," + north + (west == east && north == south ? "" : ":" + east + "," + south);
    }

    // Written out, since a record's own two take a short command many milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Area area
                && west == area.west
                && north == area.north
                && east == area.east
                && south == area.south;
    }

    @Override
    public int hashCode() {
        return ((west * 31 + north) * 31 + east) * 31 + south;
    }
}
