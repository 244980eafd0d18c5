package org.biomeforge.api.look;

import org.biomeforge.api.error.InputException;

/**
 * How a roof is built. Heights are in cells, and colours are 0xRRGGBB.
 *
 * @param wallColor that of the gables, and of the storey
 * @param base the height of the walls that it rests on
 * @param storey the height of the wall that it adds under its eaves, and that lifts with it
 * @param pitch how far it rises for each cell towards the ridge
 * @param hipped whether its ends slope too, where they would be gables
 */
public record RoofStyle(int color, int wallColor, double base, double storey, double pitch, boolean hipped) {
    /** That of a roof whose biome says no more of it. */
    public static final RoofStyle USUAL = new RoofStyle(0xB5573A, 0xEADFC4, 1, 0.3, 0.7, false);

    private static final double HIGHEST = 4;

    /** @throws InputException if a height is not from 0 to 4, or the pitch is not from 0.1 to 1.2 */
    public RoofStyle {
        if (!(base >= 0 && base <= HIGHEST && storey >= 0 && storey <= HIGHEST)) {
            throw new InputException("a roof's base and storey are heights from 0 to 4 cells");
        }
        if (!(pitch >= 0.1 && pitch <= 1.2)) {
            throw new InputException("a roof's pitch is from 0.1 to 1.2");
        }
    }
}
