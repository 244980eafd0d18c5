package org.biomeforge.android.draw;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;

/** @param argb row by row from the top, not premultiplied */
public record DecodedImage(int width, int height, int[] argb) {
    /** Decodes a tile's image, as each platform does in its own way. */
    public interface Decoder {
        /** @throws InputException if it is damaged */
        DecodedImage decode(Art art);
    }

    /** Beyond its last column or row, those are repeated. */
    int clampedAt(int column, int row) {
        return argb[Math.min(row, height - 1) * width + Math.min(column, width - 1)];
    }

    DecodedImage halved() {
        int columns = (width + 1) / 2;
        int[] half = new int[columns * ((height + 1) / 2)];
        for (int pixel = 0; pixel < half.length; pixel++) {
            int column = 2 * (pixel % columns);
            int row = 2 * (pixel / columns);
            half[pixel] = Colors.mean(
                    clampedAt(column, row),
                    clampedAt(column + 1, row),
                    clampedAt(column, row + 1),
                    clampedAt(column + 1, row + 1));
        }
        return new DecodedImage(columns, half.length / columns, half);
    }
}
