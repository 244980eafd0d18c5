package org.biomeforge.png.internal;

import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.pixels.Pixels;

/** A decoded image, as ARGB. */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int[] pixels;

    Bitmap(Art art) {
        width = art.width();
        height = art.height();
        pixels = Pixels.of(art);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** The pixel at texture coordinates. */
    int at(double u, double v, Sampler sampler) {
        return pixels[wrap(v, height, sampler.wrapT()) * width + wrap(u, width, sampler.wrapS())];
    }

    private static int wrap(double coordinate, int size, int mode) {
        int pixel = (int) Math.floor((float) coordinate * size);
        if (mode == Sampler.CLAMP) {
            return Math.max(0, Math.min(size - 1, pixel));
        }
        int folded = Math.floorMod(pixel, mode == Sampler.MIRROR ? 2 * size : size);
        return folded < size ? folded : 2 * size - 1 - folded;
    }

    /** One square of a grid laid over the image, on a ground colour: the nearest pixel, or the mean of several. */
    int square(int column, int row, int across, int down, int ground) {
        int left = first(column, across, width);
        int top = first(row, down, height);
        int right = Math.max(left + 1, (column + 1) * width / across);
        int bottom = Math.max(top + 1, (row + 1) * height / down);
        int color = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            long sum = 0;
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    int alpha = pixels[y * width + x] >>> 24;
                    sum += (pixels[y * width + x] >> shift & 0xFF) * alpha + (ground >> shift & 0xFF) * (255 - alpha);
                }
            }
            color |= (int) (sum / (255L * (right - left) * (bottom - top))) << shift;
        }
        return color;
    }

    /** The RGB of a pixel on a coloured surface. */
    static int tint(int texel, int color) {
        int tinted = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            tinted |= (texel >> shift & 0xFF) * (color >> shift & 0xFF) / 255 << shift;
        }
        return tinted;
    }

    private static int first(int square, int across, int pixels) {
        return across >= pixels ? (2 * square + 1) * pixels / (2 * across) : square * pixels / across;
    }
}
