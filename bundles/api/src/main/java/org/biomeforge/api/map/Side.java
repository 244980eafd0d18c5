package org.biomeforge.api.map;

import java.util.List;
import java.util.Locale;

/** A side of a cell, clockwise from north. */
public enum Side {
    NORTH,
    EAST,
    SOUTH,
    WEST;

    public static final List<Side> ALL = List.of(values());

    public Side opposite() {
        return ALL.get(ordinal() ^ 2);
    }

    /** Its name in files and messages. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
