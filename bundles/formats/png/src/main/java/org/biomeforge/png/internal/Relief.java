package org.biomeforge.png.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A rectangle of samples, each with the colour and the height of the topmost surface there. */
final class Relief {
    static final float EMPTY = -1;

    final int left;
    final int top;
    final int width;
    final int rows;
    final int[] colors;
    final float[] heights;

    /** The topmost surfaces that can be seen through, as ARGB; null until there is one. */
    private @Nullable Relief veil;

    /** @param left where it starts, in samples from the corner of the cell that it belongs to */
    Relief(int left, int top, int width, int rows) {
        this.left = left;
        this.top = top;
        this.width = width;
        this.rows = rows;
        colors = new int[width * rows];
        heights = new float[width * rows];
        clear();
    }

    void clear() {
        Arrays.fill(heights, EMPTY);
        veil = null;
    }

    private Relief veil() {
        if (veil == null) {
            veil = new Relief(left, top, width, rows);
        }
        return veil;
    }

    /** Keeps a surface's ARGB at a sample, if no surface of its kind, solid or not, is higher. */
    void put(int at, float height, int argb) {
        int alpha = argb >>> 24;
        Relief layer = alpha == MaterialShader.SOLID || alpha == 0 ? this : veil();
        if (alpha > 0 && height >= layer.heights[at]) {
            layer.heights[at] = height;
            layer.colors[at] = layer == this ? argb & 0xFFFFFF : argb;
        }
    }

    /** Tints its colours with what can be seen through above them. That casts no shadow. */
    void flatten() {
        for (int at = 0; veil != null && at < colors.length; at++) {
            if (veil.heights[at] > heights[at]) {
                colors[at] = Overlay.blend(colors[at], veil.colors[at]);
            }
        }
    }

    /** Copies in the samples of a sprite that are topmost, its cell's corner being at x, y and raised by a height. */
    void stamp(Relief sprite, int x, int y, float lift) {
        if (sprite.veil != null) {
            veil().stamp(sprite.veil, x, y, lift);
        }
        int offsetX = x + sprite.left - left;
        int offsetY = y + sprite.top - top;
        int firstColumn = Math.max(0, -offsetX);
        int columns = Math.min(sprite.width, width - offsetX) - firstColumn;
        for (int row = Math.max(0, -offsetY); row < Math.min(sprite.rows, rows - offsetY); row++) {
            stampRow(
                    sprite,
                    row * sprite.width + firstColumn,
                    (row + offsetY) * width + offsetX + firstColumn,
                    columns,
                    lift);
        }
    }

    private void stampRow(Relief sprite, int from, int to, int count, float lift) {
        for (int i = 0; i < count; i++) {
            float height = sprite.heights[from + i];
            if (height != EMPTY && height + lift > heights[to + i]) {
                heights[to + i] = height + lift;
                colors[to + i] = sprite.colors[from + i];
            }
        }
    }
}
