package org.biomeforge.bsp.internal;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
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

    int area() {
        return width * height;
    }

    /** As far east as south. */
    Rectangle moved(int cells) {
        return new Rectangle(x + cells, y + cells, width, height);
    }

    /** Itself less one row or column, for each of its sides. */
    List<Rectangle> trimmings() {
        return List.of(
                new Rectangle(x, y + 1, width, height - 1),
                new Rectangle(x, y, width - 1, height),
                new Rectangle(x, y, width, height - 1),
                new Rectangle(x + 1, y, width - 1, height));
    }

    int[] corners(Grid grid) {
        return new int[] {
            grid.cell(x, y), grid.cell(endX() - 1, y), grid.cell(x, endY() - 1), grid.cell(endX() - 1, endY() - 1)
        };
    }

    IntStream cells(Grid grid) {
        IntStream.Builder cells = IntStream.builder();
        forEachCell(grid, cells);
        return cells.build();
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
