package org.biomeforge.input;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;

/** How a sheet is divided into tiles, in pixels. The margin and the spacing are as Tiled has them. */
public record SheetCut(int width, int height, int margin, int spacing) {
    public SheetCut {
        if (Math.min(width, height) < 1 || Math.max(width, height) > Art.MOST_PIXELS_A_SIDE) {
            throw new InputException(
                    "a tile has from 1 to " + Art.MOST_PIXELS_A_SIDE + " pixels a side, not " + width + "x" + height);
        }
        if (Math.min(margin, spacing) < 0 || Math.max(margin, spacing) > Art.MOST_PIXELS_A_SIDE) {
            throw new InputException("a margin or a spacing is from 0 to " + Art.MOST_PIXELS_A_SIDE + " pixels");
        }
    }

    /** How many whole tiles fit across a sheet. */
    public int columns(Art sheet) {
        return Math.max(0, (sheet.width() - margin + spacing) / (width + spacing));
    }

    public int rows(Art sheet) {
        return Math.max(0, (sheet.height() - margin + spacing) / (height + spacing));
    }

    public int left(int column) {
        return margin + column * (width + spacing);
    }

    public int top(int row) {
        return margin + row * (height + spacing);
    }
}
