package org.biomeforge.wfc.internal.solver;

import java.util.function.IntConsumer;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;

/**
 * The windows that lie on a map, as a grid of their own. A cell is read from the window that starts at it; those near
 * the east and south rims, where none starts, from inside the last.
 */
final class WindowGrid {
    final Grid cells;
    final Grid grid;
    final int size;

    WindowGrid(Grid cells, int size) {
        this.cells = cells;
        this.size = size;
        Wrap wrap = cells.wrap();
        int across = windowsAlong(cells.width(), wrap.eastWest());
        int down = windowsAlong(cells.height(), wrap.northSouth());
        grid = new Grid(Extent.square(across, down), wrap);
    }

    private int windowsAlong(int length, boolean wraps) {
        return wraps ? length : Math.max(1, length - size + 1);
    }

    /** The window that a cell is read from. */
    int owner(int cell) {
        return nearest(cells.x(cell), cells.y(cell));
    }

    int nearest(int x, int y) {
        return grid.cell(Math.max(0, Math.min(x, grid.width() - 1)), Math.max(0, Math.min(y, grid.height() - 1)));
    }

    /** Where a cell lies in its {@link #owner}. */
    int place(int cell) {
        return Math.max(0, cells.y(cell) - grid.height() + 1) * size + Math.max(0, cells.x(cell) - grid.width() + 1);
    }

    /** The cell at a place in a window; {@link Grid#OUTSIDE} if it is blank, or the map is smaller than a window. */
    int cellAt(int window, int place) {
        return cells.find(grid.x(window) + place % size, grid.y(window) + place / size);
    }

    /** Acts on each cell that is read from a window. */
    void forOwned(int window, IntConsumer action) {
        int x = grid.x(window);
        int y = grid.y(window);
        for (int row = y; row <= (y == grid.height() - 1 ? cells.height() - 1 : y); row++) {
            for (int column = x; column <= (x == grid.width() - 1 ? cells.width() - 1 : x); column++) {
                action.accept(cells.cell(column, row));
            }
        }
    }
}
