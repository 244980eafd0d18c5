package org.biomeforge.png.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;

/** A decoded image, as ARGB. */
final class Bitmap {
    private final int width;
    private final int height;
    private final int[] pixels;

    Bitmap(Art art) {
        BufferedImage image = decode(art);
        width = image.getWidth();
        height = image.getHeight();
        pixels = image.getRGB(0, 0, width, height, null, 0, width);
        if (image.getColorModel().getNumColorComponents() == 1) {
            undoGrayGamma(image);
        }
    }

    private static BufferedImage decode(Art art) {
        try {
            BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(art.bytes())));
            if (image != null) {
                return image;
            }
            throw new IOException("no decoder knows it");
        } catch (IOException | RuntimeException damaged) {
            throw new InputException(
                    "the image " + Suggestions.quote(art.name()) + " is damaged: " + damaged.getMessage());
        }
    }

    /** Java takes grey samples for linear light and brightens them; every editor shows them as they are. */
    private void undoGrayGamma(BufferedImage image) {
        int white = (1 << image.getColorModel().getComponentSize(0)) - 1;
        for (int i = 0; i < pixels.length; i++) {
            int gray = image.getRaster().getSample(i % width, i / width, 0) * 255 / white;
            pixels[i] = pixels[i] & 0xFF000000 | gray * 0x010101;
        }
    }

    /** The pixel at texture coordinates, which repeat. */
    int at(float u, float v) {
        int x = Math.floorMod((int) Math.floor(u * width), width);
        return pixels[Math.floorMod((int) Math.floor(v * height), height) * width + x];
    }

    /** One square of a grid laid over the image, on a ground colour: the nearest pixel, or the mean of several. */
    int square(int column, int row, int across, int ground) {
        int left = first(column, across, width);
        int top = first(row, across, height);
        int right = Math.max(left + 1, (column + 1) * width / across);
        int bottom = Math.max(top + 1, (row + 1) * height / across);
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

    private static int first(int square, int across, int pixels) {
        return across >= pixels ? (2 * square + 1) * pixels / (2 * across) : square * pixels / across;
    }
}
