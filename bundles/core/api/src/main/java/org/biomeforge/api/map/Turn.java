package org.biomeforge.api.map;

import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How a tile stands on any grid: flipped from east to west if {@code mirrored}, then turned clockwise as seen from above.
 * {@link Topology#turns} gives those that a grid has. {@link Orientation} is the same for right angles alone.
 */
public record Turn(int degrees, boolean mirrored) {
    /** Upright, and not flipped. */
    public static final Turn NONE = new Turn(0, false);

    private static final int FULL_CIRCLE = 360;

    /** @throws InputException unless it is a multiple of 60 or 90 degrees, from 0 to below 360 */
    public Turn {
        if (degrees < 0 || degrees >= FULL_CIRCLE || (degrees % 90 != 0 && degrees % 60 != 0)) {
            throw new InputException(
                    "rotation must be 0, 90, 180 or 270, or on hexes a multiple of 60 below 360, not " + degrees);
        }
    }

    /** The same turn, for any kind of grid. */
    public static Turn of(Orientation orientation) {
        return new Turn(orientation.rotation(), orientation.mirrored());
    }

    /** Whether an {@link Orientation} can say it. */
    public boolean isRightAngled() {
        return degrees % 90 == 0;
    }

    /** @throws InputException unless it {@link #isRightAngled} */
    public Orientation toOrientation() {
        return new Orientation(degrees, mirrored);
    }

    /** The turn that takes a tile from this one back to upright. */
    public Turn inverse() {
        return mirrored ? this : new Turn((FULL_CIRCLE - degrees) % FULL_CIRCLE, false);
    }

    /** This turn followed by another of the same grid. */
    public Turn then(Turn next) {
        return new Turn(next.move(degrees), mirrored != next.mirrored);
    }

    /** Where a bearing, in degrees clockwise from north, ends up. */
    int move(int bearing) {
        return Math.floorMod((mirrored ? -bearing : bearing) + degrees, FULL_CIRCLE);
    }

    /** As pins and messages write it: 60, or 60m when mirrored. */
    @Override
    public String toString() {
        return degrees + (mirrored ? "m" : "");
    }

    // Written out, since a record's own two take a short command many milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Turn turn && degrees == turn.degrees && mirrored == turn.mirrored;
    }

    @Override
    public int hashCode() {
        return degrees * 31 + Boolean.hashCode(mirrored);
    }
}
