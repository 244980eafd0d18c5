package org.biomeforge.samples.internal;

import org.biomeforge.api.error.InputException;

/** The pixels that one cell has in a picture. */
record TileSize(int width, int height) {
    static final TileSize PIXEL = new TileSize(1, 1);
    private static final int MOST_PIXELS_A_SIDE = 512;

    TileSize {
        if (Math.min(width, height) < 1 || Math.max(width, height) > MOST_PIXELS_A_SIDE) {
            throw new InputException(
                    "a tile has from 1 to " + MOST_PIXELS_A_SIDE + " pixels a side, not " + width + "x" + height);
        }
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
