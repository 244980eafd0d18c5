package org.biomeforge.fuzz;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Pictures;
import org.biomeforge.pixels.Pixels;

/** A picture. A BMP or a GIF that our own decoders take must become a PNG that Java's decoder reads. */
final class PictureTarget extends Target {
    private static final int MOST_PIXELS_CHECKED = 1 << 16;

    PictureTarget() {
        super("picture");
    }

    @Override
    void use(byte[] file) {
        Art art = Pictures.read("picture", file);
        FileType type = FileType.of(file);
        if ((type == FileType.BMP || type == FileType.GIF) && art.width() * art.height() <= MOST_PIXELS_CHECKED) {
            try {
                Pixels.of(art);
            } catch (InputException damaged) {
                throw new AssertionError("the converted picture cannot be read", damaged);
            }
        }
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        return Map.of(
                "direct.bmp", Sandbox.picture("bmp", BufferedImage.TYPE_INT_RGB),
                "masked.bmp", Sandbox.picture("bmp", BufferedImage.TYPE_USHORT_565_RGB),
                "indexed.bmp", Sandbox.picture("bmp", BufferedImage.TYPE_BYTE_BINARY),
                "plain.gif", Sandbox.picture("gif", BufferedImage.TYPE_INT_RGB),
                "photo.jpg", Sandbox.picture("jpg", BufferedImage.TYPE_INT_RGB));
    }
}
