package org.biomeforge.bsp.internal;

import java.util.function.IntConsumer;
import org.biomeforge.api.map.Grid;

/** A rectangle. Code for one axis serves the other on boxes that are flipped over the diagonal. */
record Rectangle(int x, int y, int width, int height) {
    /** The first column beyond it. */
    int endX() {
        return x + width;
    }

    /** The first row beyond it. */
    int endY() {
        return y + height;
    }

    Rectangle flippedIf(boolean flip) {
        return flip ? new Rectangle(y, x, height, width) : this;
    }

    int middle(Grid grid) {
        return grid.cell(x + width / 2, y + height / 2);
    }

    void forEachCell(Grid grid, IntConsumer action) {
        for (int row = y; row < endY(); row++) {
            for (int column = x; column < endX(); column++) {
                action.accept(grid.cell(column, row));
            }
        }
    }
}
