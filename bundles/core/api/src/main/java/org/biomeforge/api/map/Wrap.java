package org.biomeforge.api.map;

/** Which opposite rims of a grid touch. The lowest and the highest level never do. */
public enum Wrap {
    NONE,
    /** Copies of the map tile a strip, as a landscape that is seen from the side does. */
    EAST_WEST,
    /** Copies of the map tile a plane. */
    BOTH;

    /** Either {@link #BOTH} or {@link #NONE}. */
    public static Wrap of(boolean both) {
        return both ? BOTH : NONE;
    }

    /** Whether the east rim touches the west rim. */
    public boolean eastWest() {
        return this != NONE;
    }

    /** Whether the north rim touches the south rim. */
    public boolean northSouth() {
        return this == BOTH;
    }
}
