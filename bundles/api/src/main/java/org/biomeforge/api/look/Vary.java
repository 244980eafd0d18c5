package org.biomeforge.api.look;

import org.biomeforge.api.error.InputException;

/** How a tile's prop may differ from cell to cell: by quarter turns, by a flip and in scale. */
public record Vary(boolean rotate, boolean mirror, double minScale, double maxScale) {
    public static final Vary NONE = new Vary(false, false, 1, 1);

    public Vary {
        if (!(minScale >= 0.1 && minScale <= maxScale && maxScale <= 4)) {
            throw new InputException("scale must be [least, most], from 0.1 to 4");
        }
    }

    public boolean movesAnything() {
        return rotate || mirror || minScale != 1 || maxScale != 1;
    }
}
