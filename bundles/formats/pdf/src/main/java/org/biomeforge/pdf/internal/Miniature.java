package org.biomeforge.pdf.internal;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;

/** A whole floor, made small enough for a part of a page. */
record Miniature(Rectangle2D place, double inchesToTheCell) {
    private static final int DOTS_TO_THE_INCH = 220;
    private static final double LARGEST_CELL = 0.45;
    private static final int WHITE = 0xFFFFFF;

    /** Draws it between the margins, from that far down the page. */
    static Miniature draw(Booklet booklet, Page page, TileMap floor, double top) throws IOException {
        Extent extent = floor.extent();
        double scale = Math.min(
                LARGEST_CELL,
                Math.min(
                        (page.width() - 2 * Page.MARGIN) / extent.spanX(),
                        (page.height() - Page.MARGIN - top) / extent.spanY()));
        Picture picture = new Picture(floor, (int) Math.ceil(scale * DOTS_TO_THE_INCH));
        int width = picture.layout().width();
        int height = picture.layout().height();
        IntBuffer pixels = IntBuffer.allocate(width * height);
        picture.paint(true, row -> pixels.put(onWhite(row, picture)));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels.array(), 0, width);
        Rectangle2D place = new Rectangle2D.Double(
                (page.width() - scale * extent.spanX()) / 2, top, scale * extent.spanX(), scale * extent.spanY());
        page.image(booklet.embed(image), place);
        return new Miniature(place, scale);
    }

    /** A copy of a picture's row, with the paper's colour where it is transparent. */
    static int[] onWhite(int[] row, Picture picture) {
        return picture.hasTransparency()
                ? Arrays.stream(row).map(pixel -> Picture.blend(WHITE, pixel)).toArray()
                : row.clone();
    }

    /** Where on the page a place is that lies so many cells east of the map's western edge. */
    double x(double east) {
        return Math.min(place.getMaxX(), place.getX() + east * inchesToTheCell);
    }

    double y(double south) {
        return Math.min(place.getMaxY(), place.getY() + south * inchesToTheCell);
    }
}
