package org.biomeforge.api.look;

import java.util.List;
import org.biomeforge.api.error.InputException;

/**
 * A solid's geometry before it is sized and placed: it fills a unit cube.
 *
 * @param sides facets round a round solid
 * @param taper size of the top against the base for a box or a cylinder; length of the ridge for a roof
 * @param hole for a cylinder, the fraction of its width that is hollow
 * @param sweep for a cylinder, the degrees that it spans, clockwise from east
 * @param outline for a slab, its corners in order; their z is not used
 */
public record Form(Solid solid, int sides, double taper, double hole, double sweep, List<Vec3> outline) {
    public static final int MOST_CORNERS = 64;

    public Form {
        outline = List.copyOf(outline);
        check(sides >= 3 && sides <= MOST_CORNERS, "sides must be from 3 to " + MOST_CORNERS);
        check(taper >= 0 && taper <= 1, "taper must be from 0 to 1");
        check(hole >= 0 && hole < 1, "hole must be at least 0 and below 1");
        check(sweep > 0 && sweep <= 360, "sweep must be above 0 and at most 360");
        check(
                solid != Solid.SLAB || outline.size() >= 3 && outline.size() <= MOST_CORNERS,
                "a slab needs an outline of 3 to " + MOST_CORNERS + " corners");
        for (Vec3 corner : outline) {
            check(Math.abs(corner.x()) <= 4 && Math.abs(corner.y()) <= 4, "an outline's corners must be from -4 to 4");
        }
    }

    private static void check(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }

    /** The number of sides that a solid has when none is given. */
    public static int usualSides(Solid solid) {
        return solid == Solid.CYLINDER ? 12 : 7;
    }
}
