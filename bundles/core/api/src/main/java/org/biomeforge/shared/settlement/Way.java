package org.biomeforge.shared.settlement;

import java.util.List;

/**
 * A line over the map, such as a lane or a stream. It gives an edge label to the corners of cells along it, and each cell
 * then takes a tile that has its four corners.
 *
 * @param width in corners
 * @param radius of the ground that a ring encloses, in cells
 * @param distance how far from the centre a way across passes: 0 is the centre, and 1 the middle of a side
 * @param wander how far it strays from a straight line, from 0 to 1
 * @param crossings the labels, of which one is drawn, for the corners where it crosses a way of another label
 * @param inside the tiles within a ring; empty for any
 * @param room the kind of room that a ring's inside is numbered as; empty for none
 */
public record Way(
        String name,
        Course course,
        String label,
        Amount count,
        Amount width,
        Amount radius,
        double distance,
        double wander,
        List<String> crossings,
        List<String> inside,
        String room) {
    /** Where a way runs. */
    public enum Course {
        /** Round the centre. */
        RING,
        /** From rim to rim. */
        ACROSS,
        /** From the centre to the rim. */
        OUT,
        /** From a way of the same label into the widest open ground, and on to another such way if one is near. */
        BRANCH
    }

    public Way {
        crossings = List.copyOf(crossings);
        inside = List.copyOf(inside);
    }
}
