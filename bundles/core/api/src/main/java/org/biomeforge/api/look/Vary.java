package org.biomeforge.api.look;

import java.util.List;
import java.util.Objects;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** How a tile's prop may differ from cell to cell: by quarter turns, by a flip and in scale. */
public final class Vary {
    public static final Vary NONE = new Vary(false, false, 1, 1);

    private final boolean rotate;
    private final boolean mirror;
    private final double minScale;
    private final double maxScale;

    /** @throws InputException unless the scales are in order, from 0.1 to 4 */
    public Vary(boolean rotate, boolean mirror, double minScale, double maxScale) {
        if (!(minScale >= 0.1 && minScale <= maxScale && maxScale <= 4)) {
            throw new InputException("scale must be [least, most], from 0.1 to 4");
        }
        this.rotate = rotate;
        this.mirror = mirror;
        this.minScale = minScale;
        this.maxScale = maxScale;
    }

    public boolean movesAnything() {
        return rotate || mirror || minScale != 1 || maxScale != 1;
    }

    public boolean rotate() {
        return rotate;
    }

    public boolean mirror() {
        return mirror;
    }

    public double minScale() {
        return minScale;
    }

    public double maxScale() {
        return maxScale;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vary that
                && rotate == that.rotate
                && mirror == that.mirror
                && minScale == that.minScale
                && maxScale == that.maxScale;
    }

    @Override
    public int hashCode() {
        return Objects.hash(rotate, mirror, minScale, maxScale);
    }

    @Override
    public String toString() {
        return "Vary" + List.of(rotate, mirror, minScale, maxScale);
    }
}
