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
    }
}
