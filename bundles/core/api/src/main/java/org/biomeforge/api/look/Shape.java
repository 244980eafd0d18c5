package org.biomeforge.api.look;

import java.util.List;
import java.util.Objects;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** A coloured solid on a tile. Its measures are rounded to five decimals. */
public final class Shape {
    /** How far, in cells, any measure of a shape may go. */
    public static final double MOST_EXTENT = 16;

    private final Form form;
    private final Vec3 at;
    private final Vec3 size;
    private final double turn;
    private final int color;
    private final boolean fixed;

    /** @throws InputException if a measure is past {@link #MOST_EXTENT} or no number, or it has no width or depth */
    public Shape(Form form, Vec3 at, Vec3 size, double turn, int color, boolean fixed) {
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
        this.form = form;
        // Turning leaves noise in the last digits, which would only bloat saved maps.
        this.at = new Vec3(tidy(at.x()), tidy(at.y()), tidy(at.z()));
        this.size = new Vec3(Math.max(1e-5, tidy(size.x())), Math.max(1e-5, tidy(size.y())), tidy(size.z()));
        double degrees = tidy(turn % 360);
        this.turn = Math.abs(degrees) == 360 ? 0 : degrees;
        this.color = color & 0xFFFFFF;
        this.fixed = fixed;
    }

    private static double tidy(double measure) {
        return Math.round(measure * 1e5) / 1e5;
    }

    public Form form() {
        return form;
    }

    /** The middle of its base, from the middle of the tile. */
    public Vec3 at() {
        return at;
    }

    /** Its width, depth and height before it is turned. With a height of 0 it is painted on. */
    public Vec3 size() {
        return size;
    }

    /** Degrees clockwise about {@link #at}, between -360 and 360. */
    public double turn() {
        return turn;
    }

    public int color() {
        return color;
    }

    /** Whether {@link Vary} leaves it alone, as it should a kerb or a shore. */
    public boolean fixed() {
        return fixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape that
                && form.equals(that.form)
                && at.equals(that.at)
                && size.equals(that.size)
                && turn == that.turn
                && color == that.color
                && fixed == that.fixed;
    }

    @Override
    public int hashCode() {
        return Objects.hash(form, at, size, turn, color, fixed);
    }

    @Override
    public String toString() {
        return "Shape" + List.of(form, at, size, turn, color, fixed);
    }
}
