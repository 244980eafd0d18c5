package org.biomeforge.learned.steer;

/**
 * What choosing an option would do to the map. An option's score is the sum of its effects, each times a coefficient. The
 * network gives the coefficients, in this order.
 */
public enum Effect {
    /** The cell itself becomes passable. */
    PASSABLE,
    /** Its neighbours do. */
    PASSABLE_BESIDE,
    /** Cells further on tend to. */
    PASSABLE_AHEAD,
    /** New passable cells touch passable ones, and not blocked ones. */
    CLUMPS,
    /** The cell itself becomes a dead end. */
    DEAD_END,
    DEAD_ENDS_BESIDE,
    DEAD_ENDS_AHEAD,
    /** Ground nearby becomes open, or may still. */
    OPEN_BESIDE,
    OPEN_AHEAD,
    /** A way leads straight through the cell. */
    STRAIGHT,
    JOINS_REGIONS,
    STARTS_REGION,
    /** A region that was nearly walled in goes on. */
    KEEPS_REGION_OPEN,
    /** The longest route grows. */
    LENGTHENS_ROUTE,
    /** A loop closes, and saves a walk. */
    SHORTCUT,
    /** The longest route grows past its goal. */
    OVERSHOOTS_ROUTE,
    /** A region grows far from one of its ends, and not near its middle. */
    GROWS_FAR_OUT,
    /** A gap stays in a wall that would otherwise shut some ground in. */
    OPENS_ENCLOSURE,
    /** A gap stays between two walls that would together make a detour. */
    PARTS_WALLS;

    public static final int COUNT = values().length;

    /** An effect's weight in a score, given the network's outputs. */
    float in(float[] coefficients) {
        return coefficients[ordinal()];
    }
}
