package org.biomeforge.pdf.internal;

import java.io.IOException;
import org.biomeforge.pdf.internal.Page.Style;
import org.biomeforge.png.Storey;

/** The page that says how to print a floor's sheets, and where each goes. */
final class GuidePage {
    private static final String PRINTING = "Print at 100%, with no fitting to the page.";
    private static final String JOINING = " Cut the top and left margins off each sheet, along the ticks. Then begin"
            + " with A1, and glue each sheet to the strip that bears its name, up to the dashed line.";
    private static final double TICK = 0.06;

    private GuidePage() {}

    static void add(Booklet booklet, Storey floor, SheetLayout layout) throws IOException {
        try (Page page = booklet.addPage(false)) {
            double y = Page.MARGIN + 0.2;
            page.text(booklet.titleOf(floor), Style.TITLE, Page.MARGIN, y);
            y += 0.1;
            String advice = PRINTING + (layout.count() > 1 ? JOINING : "");
            for (String line : booklet.typeface().wrap(advice, Style.BODY.size(), page.width() - 2 * Page.MARGIN)) {
                y += Style.BODY.lineHeight();
                page.text(line, Style.BODY, Page.MARGIN, y);
            }
            y += 0.3;
            page.line(Page.MARGIN, y, Page.MARGIN + 1, y);
            page.line(Page.MARGIN, y - TICK, Page.MARGIN, y + TICK);
            page.line(Page.MARGIN + 1, y - TICK, Page.MARGIN + 1, y + TICK);
            String scale = floor.map()
                    .cellSize()
                    .map(size -> ", which is " + size.across(1))
                    .orElse("");
            page.text(
                    "This line should measure one inch (25.4 mm). It is one cell" + scale + ".",
                    Style.BODY,
                    Page.MARGIN + 1.15,
                    y + 0.05);
            nameSheets(page, Miniature.draw(booklet, page, floor.bare(), y + 0.3), layout);
        }
    }

    private static void nameSheets(Page page, Miniature map, SheetLayout layout) throws IOException {
        for (int row = 0; row < layout.rows(); row++) {
            for (int column = 0; column < layout.columns(); column++) {
                double west = map.x(column * layout.width());
                double east = map.x((column + 1) * layout.width());
                double north = map.y(row * layout.height());
                double south = map.y((row + 1) * layout.height());
                if (column > 0) {
                    page.dashedLine(west, north, west, south);
                }
                if (row > 0) {
                    page.dashedLine(west, north, east, north);
                }
                page.badge(SheetLayout.name(column, row), Style.SMALL, (west + east) / 2, (north + south) / 2);
            }
        }
    }
}
