package org.biomeforge.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;

/** A picture while it is being decoded: ARGB pixels, all transparent at first. */
final class Raster {
    static final int OPAQUE = 0xFF000000;

    final int width;
    final int height;
    private final int[] pixels;

    Raster(int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > Art.MOST_PIXELS_A_SIDE) {
            throw new InputException("it is " + width + "x" + height + " pixels; an image has from 1 to "
                    + Art.MOST_PIXELS_A_SIDE + " a side");
        }
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
    }

    /** Pixels beyond the edge are dropped, as viewers drop them. */
    void set(int x, int y, int argb) {
        if (x >= 0 && x < width && y >= 0 && y < height) {
            pixels[y * width + x] = argb;
        }
    }

    int get(int x, int y) {
        return pixels[y * width + x];
    }

    /** Many programs declare an alpha channel and leave it zero. */
    void makeOpaqueIfInvisible() {
        if (Arrays.stream(pixels).allMatch(argb -> (argb & OPAQUE) == 0)) {
            Arrays.setAll(pixels, index -> pixels[index] | OPAQUE);
        }
    }

    byte[] toPng() {
        boolean hasAlpha = Arrays.stream(pixels).anyMatch(argb -> (argb & OPAQUE) != OPAQUE);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (PngWriter png = new PngWriter(file, width, height, hasAlpha)) {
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
