package org.biomeforge.api.map;

import java.util.List;
import java.util.Locale;

/** A side of a square cell; {@link Topology} has the directions of every grid. The ordinals, 0 to 3 clockwise from north, are fixed: {@link Grid#neighbor} takes them. */
public enum Side {
    NORTH,
    EAST,
    SOUTH,
    WEST;

    public static final List<Side> ALL = List.of(values());

    public Side opposite() {
        return ALL.get(Topology.SQUARE.opposite(ordinal()));
    }

    /** The step along x to the cell on this side. */
    public int east() {
        return this == EAST ? 1 : this == WEST ? -1 : 0;
    }

    /** The step along y to the cell on this side. */
    public int south() {
        return this == SOUTH ? 1 : this == NORTH ? -1 : 0;
    }

    /** Its name in files and messages. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
