package org.biomeforge.pdf.internal;

import static org.biomeforge.pdf.internal.SheetLayout.OVERLAP;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.pdf.internal.Page.Style;
import org.biomeforge.png.Picture;
import org.biomeforge.png.Storey;

/** The pages that are joined into a floor at an inch a cell. Only one row of them is in memory at a time. */
final class Sheets {
    private static final double MARK_GAP = 0.02;
    private static final double MARK_LENGTH = 0.2;

    private final Booklet booklet;
    private final String title;
    private final SheetLayout layout;
    private final Picture picture;
    private final int cellPixels;

    /** The rows of pixels from the top of the current row of sheets. */
    private final List<int[]> band = new ArrayList<>();

    private int row;

    Sheets(Booklet booklet, Storey floor, SheetLayout layout, Picture picture) {
        this.booklet = booklet;
        this.layout = layout;
        this.picture = picture;
        title = booklet.titleOf(floor);
        cellPixels = picture.cellPixels();
    }

    private int withOverlap(int inches) {
        return (int) Math.ceil((inches + OVERLAP) * cellPixels);
    }

    void add() throws IOException {
        picture.paint(true, pixels -> {
            band.add(Miniature.onWhite(pixels, picture));
            if (band.size() == withOverlap(layout.height())) {
                addRow();
            }
        });
        if (row < layout.rows() && !band.isEmpty()) {
            addRow();
        }
    }

    private void addRow() throws IOException {
        for (int column = 0; column < layout.columns(); column++) {
            int left = column * layout.width() * cellPixels;
            int width = Math.min(withOverlap(layout.width()), picture.layout().width() - left);
            if (width > 0) {
                BufferedImage part = new BufferedImage(width, band.size(), BufferedImage.TYPE_INT_RGB);
                for (int y = 0; y < band.size(); y++) {
                    part.setRGB(0, y, width, 1, band.get(y), left, width);
                }
                addSheet(part, column);
            }
        }
        band.subList(0, Math.min(band.size(), layout.height() * cellPixels)).clear();
        row++;
    }

    private void addSheet(BufferedImage part, int column) throws IOException {
        try (Page page = booklet.addPage(layout.landscape())) {
            Rectangle2D place = new Rectangle2D.Double(
                    (page.width() - layout.width() - OVERLAP) / 2,
                    (page.height() - layout.height() - OVERLAP) / 2,
                    (double) part.getWidth() / cellPixels,
                    (double) part.getHeight() / cellPixels);
            page.image(booklet.embed(part), place);
            markCuts(page, place);
            markOverlaps(page, place, column);
            // The margin along the longer side has room for a line.
            String caption = SheetLayout.name(column, row) + "    " + title;
            if (layout.landscape()) {
                page.text(caption, Style.SMALL, place.getX() + OVERLAP, place.getY() - 0.08);
            } else {
                page.textUpwards(caption, Style.SMALL, place.getX() - 0.08, place.getY() + layout.height() - OVERLAP);
            }
        }
    }

    /** Ticks in the margins, in line with the northern and western edges. */
    private static void markCuts(Page page, Rectangle2D place) throws IOException {
        double x = place.getX();
        double y = place.getY();
        page.line(x, y - MARK_GAP, x, y - MARK_LENGTH);
        page.line(x, place.getMaxY() + MARK_GAP, x, place.getMaxY() + MARK_LENGTH);
        page.line(x - MARK_GAP, y, x - MARK_LENGTH, y);
        page.line(place.getMaxX() + MARK_GAP, y, place.getMaxX() + MARK_LENGTH, y);
    }

    /** They lie on what the next sheets cover, so none shows on the finished map. */
    private void markOverlaps(Page page, Rectangle2D place, int column) throws IOException {
        double east = place.getX() + layout.width();
        double south = place.getY() + layout.height();
        if (column + 1 < layout.columns()) {
            page.dashedLine(east, place.getY() - MARK_LENGTH, east, place.getMaxY() + MARK_LENGTH);
            page.badge(SheetLayout.name(column + 1, row), Style.SMALL, east + 0.8 * OVERLAP, place.getCenterY());
        }
        if (row + 1 < layout.rows()) {
            page.dashedLine(place.getX() - MARK_LENGTH, south, place.getMaxX() + MARK_LENGTH, south);
            page.badge(SheetLayout.name(column, row + 1), Style.SMALL, place.getCenterX(), south + OVERLAP / 2);
        }
    }
}
