package org.biomeforge.api.look;

import org.biomeforge.api.error.InputException;

/**
 * The light that a tile or an object gives.
 *
 * @param color as 0xRRGGBB
 * @param range how far it reaches, in cells
 * @param at where it shines from, measured from the middle of the upright tile's ground
 */
public record Light(int color, double range, Vec3 at) {
    /** A torch's flame, in the middle of its tile. */
    public static final Light USUAL = new Light(0xFFC880, 4, new Vec3(0, 0, 0.5));

    private static final int LONGEST_RANGE = 100;
    private static final int FURTHEST_OFFSET = 8;

    /** @throws InputException for a range or a place past the limit */
    public Light {
        if (!(range > 0 && range <= LONGEST_RANGE)) {
            throw new InputException("a light's range is above 0 and at most " + LONGEST_RANGE + " cells");
        }
        if (!(Math.max(Math.abs(at.x()), Math.max(Math.abs(at.y()), Math.abs(at.z()))) <= FURTHEST_OFFSET)) {
            throw new InputException("a light is at most " + FURTHEST_OFFSET + " cells from the middle of its tile");
        }
    }
}
