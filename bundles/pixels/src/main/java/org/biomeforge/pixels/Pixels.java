package org.biomeforge.pixels;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;

/** Decodes a picture as an editor shows it. */
public final class Pixels {
    private Pixels() {}

    /**
     * Its pixels as ARGB, row by row.
     *
     * @throws InputException if it is damaged
     */
    public static int[] of(Art art) {
        BufferedImage image = decode(art);
        int[] pixels = image.getRGB(0, 0, art.width(), art.height(), null, 0, art.width());
        if (image.getColorModel().getNumColorComponents() == 1) {
            undoGrayGamma(image, pixels);
        }
        return pixels;
    }

    private static BufferedImage decode(Art art) {
        try {
            BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(art.bytes())));
            if (image == null) {
                throw new IOException("no decoder knows it");
            }
            if (image.getWidth() != art.width() || image.getHeight() != art.height()) {
                throw new IOException("it states two sizes");
            }
            return image;
        } catch (IOException | RuntimeException damaged) {
            throw new InputException(
                    "the image " + Suggestions.quote(art.name()) + " is damaged: " + damaged.getMessage());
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
