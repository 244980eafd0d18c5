package org.biomeforge.api.look;

import org.biomeforge.api.error.InputException;

/**
 * A coloured solid on a tile.
 *
 * @param at the middle of its base, from the middle of the cell
 * @param turn degrees clockwise about {@code at}
 * @param fixed whether {@link Vary} leaves it alone, as it should a kerb or a shore
 */
public record Shape(Form form, Vec3 at, Vec3 size, double turn, int color, boolean fixed) {
    /** How far, in cells, any measure of a shape may go. */
    public static final double MOST_EXTENT = 16;

    public Shape {
        for (double measure : new double[] {at.x(), at.y(), at.z(), size.x(), size.y(), size.z()}) {
            if (!(Math.abs(measure) <= MOST_EXTENT)) {
                throw new InputException("a shape's place and size are in cells, up to 16, not " + measure);
            }
        }
        if (size.x() <= 0 || size.y() <= 0 || size.z() < 0) {
            throw new InputException("a shape's width and depth must be above 0, and its height 0 or more");
        }
        if (!Double.isFinite(turn)) {
            throw new InputException("a shape's turn must be a number of degrees");
        }
        // Turning leaves noise in the last digits, which would only bloat saved maps.
        at = new Vec3(tidy(at.x()), tidy(at.y()), tidy(at.z()));
        size = new Vec3(Math.max(1e-5, tidy(size.x())), Math.max(1e-5, tidy(size.y())), tidy(size.z()));
        turn = tidy(turn % 360);
    }

    private static double tidy(double measure) {
        return Math.round(measure * 1e5) / 1e5;
    }
}
