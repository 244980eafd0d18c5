package org.biomeforge.api.look;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** A solid's geometry before it is sized and placed: it fills a unit cube. */
public final class Form {
    public static final int MOST_CORNERS = 64;

    private final Solid solid;
    private final int sides;
    private final double taper;
    private final double hole;
    private final double sweep;
    private final List<Vec3> outline;

    /** @throws InputException if a part is outside the range that its accessor states */
    public Form(Solid solid, int sides, double taper, double hole, double sweep, List<Vec3> outline) {
        check(sides >= 3 && sides <= MOST_CORNERS, "sides must be from 3 to " + MOST_CORNERS);
        check(taper >= 0 && taper <= 1, "taper must be from 0 to 1");
        check(hole >= 0 && hole < 1, "hole must be at least 0 and below 1");
        check(sweep > 0 && sweep <= 360, "sweep must be above 0 and at most 360");
        this.solid = solid;
        this.sides = sides;
        // Adding 0 turns -0 into 0, which is all that a file keeps of it.
        this.taper = taper + 0.0;
        this.hole = hole + 0.0;
        this.sweep = sweep;
        this.outline = solid == Solid.SLAB ? flat(outline) : List.of();
    }

    private static List<Vec3> flat(List<Vec3> outline) {
        check(
                outline.size() >= 3 && outline.size() <= MOST_CORNERS,
                "a slab needs an outline of 3 to " + MOST_CORNERS + " corners");
        List<Vec3> flat = new ArrayList<>();
        for (Vec3 corner : outline) {
            check(Math.abs(corner.x()) <= 4 && Math.abs(corner.y()) <= 4, "an outline's corners must be from -4 to 4");
            flat.add(new Vec3(corner.x() + 0.0, corner.y() + 0.0, 0));
        }
        return List.copyOf(flat);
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

    public Solid solid() {
        return solid;
    }

    /** Facets round a round solid, from 3 to {@link #MOST_CORNERS}. */
    public int sides() {
        return sides;
    }

    /** From 0 to 1: the size of the top against the base for a box or a cylinder; of the ridge for a roof. */
    public double taper() {
        return taper;
    }

    /** For a cylinder or an arch, the fraction of its width that is hollow: at least 0 and below 1. */
    public double hole() {
        return hole;
    }

    /** For a cylinder, the degrees that it spans, clockwise from east: above 0 and at most 360. */
    public double sweep() {
        return sweep;
    }

    /** For a slab, its corners in order, from -4 to 4 and with a z of 0. Other solids have none. */
    public List<Vec3> outline() {
        return outline;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Form that
                && solid == that.solid
                && sides == that.sides
                && taper == that.taper
                && hole == that.hole
                && sweep == that.sweep
                && outline.equals(that.outline);
    }

    @Override
    public int hashCode() {
        return Objects.hash(solid, sides, taper, hole, sweep, outline);
    }

    @Override
    public String toString() {
        return "Form" + List.of(solid, sides, taper, hole, sweep, outline);
    }
}
