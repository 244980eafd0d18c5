package org.biomeforge.tiledfile;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.biomeforge.api.look.Art;
import org.biomeforge.input.Collage;
import org.biomeforge.input.PngWriter;
import org.biomeforge.pixels.Pixels;

/**
 * A picture that can be drawn on. Its arithmetic is our own, so that every machine draws the same pixels.
 *
 * @param pixels ARGB, row by row
 */
public record Sprite(int width, int height, int[] pixels) {
    /** The tint that changes nothing. */
    static final int WHITE = 0xFFFFFFFF;

    private static final int FULL = 255;
    private static final int ALPHA_SHIFT = 24;

    /** A pixel's middle that lies just on a border between two of the source's goes to the first, as in Tiled. */
    private static final double TIE_BREAK = 1e-6;

    /** A transparent one. */
    public Sprite(int width, int height) {
        this(width, height, new int[width * height]);
    }

    public static Sprite of(Art art) {
        return new Sprite(art.width(), art.height(), Pixels.of(art));
    }

    /** A rectangle of it, which must lie inside. */
    public Sprite cut(int left, int top, int columns, int rows) {
        Sprite part = new Sprite(columns, rows);
        for (int y = 0; y < rows; y++) {
            System.arraycopy(pixels, (top + y) * width + left, part.pixels, y * columns, columns);
        }
        return part;
    }

    /** Replaces a rectangle of it, which must lie inside. */
    void paste(Sprite other, int left, int top) {
        for (int y = 0; y < other.height; y++) {
            System.arraycopy(other.pixels, y * other.width, pixels, (top + y) * width + left, other.width);
        }
    }

    /** A copy in which one colour is transparent. */
    Sprite without(int argb) {
        return new Sprite(
                width,
                height,
                Arrays.stream(pixels).map(pixel -> pixel == argb ? 0 : pixel).toArray());
    }

    /**
     * Draws another on it, with no smoothing.
     *
     * @param placement from the other's pixels to its own
     * @param tint ARGB, by which each channel is multiplied
     */
    public void draw(Sprite other, AffineTransform placement, int tint) {
        Rectangle2D box = boundsOf(other, placement).createIntersection(new Rectangle2D.Double(0, 0, width, height));
        double determinant = placement.getDeterminant();
        if (box.isEmpty() || determinant == 0) {
            return;
        }
        for (int y = (int) box.getMinY(); y < box.getMaxY(); y++) {
            double down = y + 0.5 - TIE_BREAK - placement.getTranslateY();
            for (int x = (int) box.getMinX(); x < box.getMaxX(); x++) {
                double across = x + 0.5 - TIE_BREAK - placement.getTranslateX();
                double column = (across * placement.getScaleY() - down * placement.getShearX()) / determinant;
                double row = (down * placement.getScaleX() - across * placement.getShearY()) / determinant;
                if (column >= 0 && row >= 0 && column < other.width && row < other.height) {
                    int pixel = other.pixels[(int) row * other.width + (int) column];
                    pixels[y * width + x] = Collage.over(tinted(pixel, tint), pixels[y * width + x]);
                }
            }
        }
    }

    public void draw(Sprite other, AffineTransform placement) {
        draw(other, placement, WHITE);
    }

    public static Rectangle2D boundsOf(Sprite sprite, AffineTransform placement) {
        return placement
                .createTransformedShape(new Rectangle2D.Double(0, 0, sprite.width, sprite.height))
                .getBounds2D();
    }

    static int tinted(int argb, int tint) {
        if (tint == WHITE) {
            return argb;
        }
        int product = 0;
        for (int shift = 0; shift <= ALPHA_SHIFT; shift += Byte.SIZE) {
            product |= (channel(argb, shift) * channel(tint, shift) + FULL / 2) / FULL << shift;
        }
        return product;
    }

    private static int channel(int argb, int shift) {
        return argb >>> shift & FULL;
    }

    public byte[] toPng() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (PngWriter png = new PngWriter(file, width, height, true)) {
            for (int y = 0; y < height; y++) {
                png.row(Arrays.copyOfRange(pixels, y * width, (y + 1) * width));
            }
            png.finish();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }
}
