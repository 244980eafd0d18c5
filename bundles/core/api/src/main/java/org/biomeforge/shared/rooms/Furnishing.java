package org.biomeforge.shared.rooms;

/**
 * What a kind of room asks of one tile or piece of furniture.
 *
 * @param weight its odds in a cell where it may stand, against 1 for leaving that cell bare
 * @param most the most that a room has
 * @param chance the odds that a room has any
 */
public record Furnishing(String name, double weight, Place place, int most, double chance) {
    /** Where in a room it may stand, beyond what its edges ask. */
    public enum Place {
        ANYWHERE,
        /** On every other cell, counted from the walls, so that aisles are left. */
        ROWS,
        /** In the middle of the room, or of a wall. */
        MIDDLE,
        /** Along the room's longer middle line. */
        AISLE,
        /** In the middle of the two shorter walls. */
        ENDS,
        /** One step in from each corner. */
        CORNERS
    }
}
