package org.biomeforge.pdf.internal;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.biomeforge.pdf.internal.Page.Style;
import org.biomeforge.scene.shapes.ArMarker;

/** The page with the picture on which phones align the map. It is the same for every map. */
final class ArMarkerPage {
    private static final List<String> ADVICE = List.of(
            "Print at 100%, on matt paper. The square should measure seven inches (177.8 mm) a side.",
            "Lay this page flat at the near edge of the table. In the Biomeforge app, turn AR on and bring the phone"
                    + " close, until the square fills about half of the screen. The map then stands beyond the top of"
                    + " this page, in the same place on every phone. One page serves for every map.");

    private ArMarkerPage() {}

    static void add(Booklet booklet) throws IOException {
        try (Page page = booklet.addPage(false)) {
            double left = (page.width() - ArMarker.INCHES) / 2;
            double top = ArMarker.INCHES_FROM_PAGE_TOP;
            page.badge("The map stands beyond this edge", Style.BODY, page.width() / 2, top - 0.25);
            page.image(
                    booklet.embedExactly(picture()),
                    new Rectangle2D.Double(left, top, ArMarker.INCHES, ArMarker.INCHES));
            double y = top + ArMarker.INCHES + 0.6;
            page.text("The marker for phones", Style.TITLE, left, y);
            for (String paragraph : ADVICE) {
                y += 0.1;
                for (String line : booklet.typeface().wrap(paragraph, Style.BODY.size(), ArMarker.INCHES)) {
                    y += Style.BODY.lineHeight();
                    page.text(line, Style.BODY, left, y);
                }
            }
        }
    }

    private static BufferedImage picture() {
        int side = ArMarker.PIXELS_A_SIDE;
        // Not grey, since PDFBox would take its values for linear ones and lighten them.
        BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, side, side, ArMarker.pixels(), 0, side);
        return picture;
    }
}
