package org.biomeforge.pixels;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;

/** Decodes a picture as an editor shows it. */
public final class Pixels {
    private record Decoded(byte[] file, int[] pixels) {}

    /** A kit's models share one texture, and a sheet draws each of them apart. */
    private static volatile SoftReference<Decoded> latest = new SoftReference<>(null);

    private Pixels() {}

    /**
     * Its pixels as ARGB, row by row.
     *
     * @throws InputException if it is damaged
     */
    public static int[] of(Art art) {
        byte[] file = art.bytes();
        Decoded decoded = latest.get();
        if (decoded == null || !Arrays.equals(decoded.file, file)) {
            decoded = new Decoded(file, argbOf(art));
            latest = new SoftReference<>(decoded);
        }
        return decoded.pixels.clone();
    }

    private static int[] argbOf(Art art) {
        BufferedImage image = decode(art);
        int[] pixels = image.getRGB(0, 0, art.width(), art.height(), null, 0, art.width());
        if (image.getColorModel().getNumColorComponents() == 1) {
            undoGrayGamma(image, pixels);
        }
        return pixels;
    }

    /** Whether a pixel is more than half transparent. */
    public static boolean isClear(int argb) {
        return argb >>> 24 < 0x80;
    }

    private static BufferedImage decode(Art art) {
        ImageReader reader = ImageIO.getImageReadersByMIMEType(art.mediaType()).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(art.bytes()))) {
            reader.setInput(in, true, true);
            // Before room is made for the pixels, as only the size that Art found was held to the limit.
            if (reader.getWidth(0) != art.width() || reader.getHeight(0) != art.height()) {
                throw new IOException("it states two sizes");
            }
            return reader.read(0);
        } catch (IOException | RuntimeException damaged) {
            throw new InputException(
                    "the image " + Suggestions.quote(art.name()) + " is damaged: " + damaged.getMessage());
        } finally {
            reader.dispose();
        }
    }

    /** Java takes grey samples for linear light and brightens them; every editor shows them as they are. */
    private static void undoGrayGamma(BufferedImage image, int[] pixels) {
        int white = (1 << image.getColorModel().getComponentSize(0)) - 1;
        for (int i = 0; i < pixels.length; i++) {
            int gray = image.getRaster().getSample(i % image.getWidth(), i / image.getWidth(), 0) * 255 / white;
            pixels[i] = pixels[i] & 0xFF000000 | gray * 0x010101;
        }
    }
}
