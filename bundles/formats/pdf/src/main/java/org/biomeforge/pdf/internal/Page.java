package org.biomeforge.pdf.internal;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Draws on one page, in inches from its top left corner. */
final class Page implements AutoCloseable {
    /** @param size in points */
    record Style(double size, boolean bold) {
        static final Style TITLE = new Style(18, true);
        static final Style HEADING = new Style(11, true);
        static final Style BODY = new Style(10, false);
        static final Style SMALL = new Style(8, false);

        double lineHeight() {
            return 1.35 * size / POINTS_TO_THE_INCH;
        }
    }

    static final double POINTS_TO_THE_INCH = 72;

    /** Round a page that is to be read. */
    static final double MARGIN = 0.6;

    private static final float INK = 0.1f;
    private static final float WHITE = 1;
    private static final float LINE_POINTS = 0.6f;
    private static final float[] DASHES = {4, 3};
    private static final double CAPITAL_HEIGHT = 0.69;

    private final PDPageContentStream content;
    private final Typeface typeface;
    private final double width;
    private final double height;

    Page(PDDocument document, PDPage page, Typeface typeface, double width, double height) throws IOException {
        content = new PDPageContentStream(document, page);
        this.typeface = typeface;
        this.width = width;
        this.height = height;
        content.setStrokingColor(INK);
        content.setNonStrokingColor(INK);
        content.setLineWidth(LINE_POINTS);
    }

    static float points(double inches) {
        return (float) (inches * POINTS_TO_THE_INCH);
    }

    private float up(double y) {
        return points(height - y);
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    void image(PDImageXObject image, Rectangle2D place) throws IOException {
        content.drawImage(
                image, points(place.getX()), up(place.getMaxY()), points(place.getWidth()), points(place.getHeight()));
    }

    void line(double fromX, double fromY, double toX, double toY) throws IOException {
        content.moveTo(points(fromX), up(fromY));
        content.lineTo(points(toX), up(toY));
        content.stroke();
    }

    /** Dark on white, so that it shows on any ground. */
    void dashedLine(double fromX, double fromY, double toX, double toY) throws IOException {
        content.saveGraphicsState();
        content.setStrokingColor(WHITE);
        line(fromX, fromY, toX, toY);
        content.setStrokingColor(INK);
        content.setLineDashPattern(DASHES, 0);
        line(fromX, fromY, toX, toY);
        content.restoreGraphicsState();
    }

    /** @param y of the baseline */
    void text(String text, Style style, double x, double y) throws IOException {
        write(text, style, Matrix.getTranslateInstance(points(x), up(y)));
    }

    /** Runs up the page from that point. */
    void textUpwards(String text, Style style, double x, double y) throws IOException {
        write(text, style, new Matrix(0, 1, -1, 0, points(x), up(y)));
    }

    private void write(String text, Style style, Matrix place) throws IOException {
        content.saveGraphicsState();
        // The font has no bold of its own.
        content.setLineWidth((float) style.size() / 30);
        content.beginText();
        content.setRenderingMode(style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        content.setFont(typeface.font(), (float) style.size());
        content.setTextMatrix(place);
        content.showText(typeface.printable(text));
        content.endText();
        content.restoreGraphicsState();
    }

    /** A few letters on a white label, centred on a point. */
    void badge(String text, Style style, double x, double y) throws IOException {
        double textWidth = typeface.width(text, style.size());
        double thickness = 1.25 * style.size() / POINTS_TO_THE_INCH;
        double reach = Math.max(0.001, textWidth / 2 - thickness / 4);
        // A thick line with round ends is a pill.
        content.saveGraphicsState();
        content.setLineCapStyle(1);
        content.setLineWidth(points(thickness) + 2 * LINE_POINTS);
        line(x - reach, y, x + reach, y);
        content.setStrokingColor(WHITE);
        content.setLineWidth(points(thickness));
        line(x - reach, y, x + reach, y);
        content.restoreGraphicsState();
        text(text, style, x - textWidth / 2, y + CAPITAL_HEIGHT * style.size() / POINTS_TO_THE_INCH / 2);
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
