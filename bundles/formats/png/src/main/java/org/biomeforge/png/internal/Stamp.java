package org.biomeforge.png.internal;

import java.awt.Rectangle;
import java.util.function.IntBinaryOperator;

/**
 * Something small that is laid over a picture, such as a token or a label.
 *
 * @param colors gives the ARGB at an x and a y that are counted from its own top left
 */
record Stamp(Rectangle bounds, IntBinaryOperator colors) {
    /** Lays its part of a row over that row's pixels. */
    void applyTo(int[] pixels, int y) {
        for (int x = Math.max(0, bounds.x); x < Math.min(bounds.x + bounds.width, pixels.length); x++) {
            pixels[x] = Overlay.blend(pixels[x], colors.applyAsInt(x - bounds.x, y - bounds.y));
        }
    }
}
