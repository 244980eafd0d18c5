package org.biomeforge.pdf.internal;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Paper;
import org.biomeforge.api.map.Extent;

/**
 * How a map is divided among sheets. Lengths are in inches, which are cells.
 *
 * @param width how much of the map a sheet adds; it is whole, so that on squares the cuts follow the grid
 */
record SheetLayout(boolean landscape, int width, int height, int columns, int rows) {
    /** How much of its neighbours to the east and the south a sheet repeats, to be glued under them. */
    static final double OVERLAP = 0.25;

    /** Home printers leave a quarter of an inch white. */
    private static final double LEAST_MARGIN = 0.3;

    private static final int MOST_SHEETS = 400;
    private static final int LETTERS = 26;

    /** The way round that takes fewer sheets. */
    static SheetLayout of(Extent extent, Paper paper, int floors) {
        SheetLayout upright = of(extent, paper.width(), paper.height());
        SheetLayout sideways = of(extent, paper.height(), paper.width());
        SheetLayout best = sideways.count() < upright.count() ? sideways : upright;
        if (best.count() * floors > MOST_SHEETS) {
            throw new InputException("at an inch a cell, a " + extent + " map takes " + best.count() * floors
                    + " sheets, and a PDF can have " + MOST_SHEETS + "; print a PNG of it instead");
        }
        return best;
    }

    private static SheetLayout of(Extent extent, double paperWidth, double paperHeight) {
        int width = (int) (paperWidth - 2 * LEAST_MARGIN - OVERLAP);
        int height = (int) (paperHeight - 2 * LEAST_MARGIN - OVERLAP);
        return new SheetLayout(
                paperWidth > paperHeight, width, height, sheets(extent.spanX(), width), sheets(extent.spanY(), height));
    }

    /** The last sheet has no neighbour, so it can fill its overlap too. */
    private static int sheets(double span, int step) {
        return Math.max(1, (int) Math.ceil((span - OVERLAP) / step));
    }

    int count() {
        return columns * rows;
    }

    /** As in a spreadsheet: A1 is in the north-west. */
    static String name(int column, int row) {
        return letters(column) + (row + 1);
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
