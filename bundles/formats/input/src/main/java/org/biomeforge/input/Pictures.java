package org.biomeforge.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.look.Art;

/**
 * Reads a user's picture, whatever its name. A BMP or a GIF becomes a PNG here, so that map files, exports, browsers and
 * phones meet only PNG and JPEG. The decoders are our own because Android has no ImageIO.
 */
public final class Pictures {
    private static final String EXIF = "Exif\0\0";
    private static final int EXIF_SEARCH_BYTES = 256;
    private static final int EXIF_ENTRY_BYTES = 12;
    private static final int EXIF_ORIENTATION = 0x0112;

    private static final long MOST_CONVERTED_PIXELS = 64L << 20;

    private Pictures() {}

    /** The limit for all the pictures of one biome, since a GIF of a few bytes can ask for millions of pixels. */
    public static Allowance newAllowance() {
        return new Allowance(
                "the BMP and GIF pictures have", MOST_CONVERTED_PIXELS, "pixels in all; export them as PNG");
    }

    /** @throws InputException if it is not a PNG, JPEG, GIF or BMP picture, or is damaged or too large */
    public static Art read(String name, byte[] bytes) {
        return read(name, bytes, newAllowance());
    }

    /** Likewise, for one of many pictures that share a {@linkplain #newAllowance limit}. */
    public static Art read(String name, byte[] bytes, Allowance converted) {
        FileType type = FileType.of(bytes);
        if (!type.isReadablePicture()) {
            throw new InputException(
                    Suggestions.quote(name) + " is " + FileType.mismatch(bytes, "a PNG, JPEG, GIF or BMP picture"));
        }
        if (type == FileType.JPEG && asksToBeTurned(bytes)) {
            warn(name, "this photo asks viewers to turn it, but it is used as it is stored; export it as PNG");
        }
        if (type == FileType.PNG || type == FileType.JPEG) {
            return Art.image(name, bytes);
        }
        // Reading goes on after an error, so a limit that has been passed must stop the work before it starts.
        converted.spend(0);
        Raster raster = decode(name, bytes, type);
        converted.spend((long) raster.width * raster.height);
        return Art.image(name, raster.toPng());
    }

    static Raster decode(String name, byte[] bytes, FileType type) {
        String start = "the image " + Suggestions.quote(name);
        try {
            if (type == FileType.PNG) {
                return new PngDecoder(bytes).decode();
            }
            return type == FileType.BMP ? new BmpDecoder(bytes).decode() : firstFrame(name, bytes);
        } catch (IndexOutOfBoundsException cutShort) {
            throw new InputException(start + " is damaged or cut short");
        } catch (InputException bad) {
            throw new InputException(start + " cannot be used: " + bad.getMessage());
        }
    }

    private static Raster firstFrame(String name, byte[] bytes) {
        GifDecoder gif = new GifDecoder(bytes);
        Raster frame = gif.decode();
        if (gif.isAnimated()) {
            warn(name, "this GIF is animated, and only its first frame is used");
        }
        return frame;
    }

    /** Cameras store a photo as the sensor saw it, and note in its Exif data which way is up. */
    private static boolean asksToBeTurned(byte[] jpeg) {
        int mark = new String(jpeg, 0, Math.min(jpeg.length, EXIF_SEARCH_BYTES), StandardCharsets.ISO_8859_1)
                .indexOf(EXIF);
        int start = mark + EXIF.length();
        try {
            ByteBuffer data =
                    ByteBuffer.wrap(jpeg).order(jpeg[start] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = start + data.getInt(start + 4);
            for (int index = 0; mark >= 0 && index < data.getChar(directory); index++) {
                int entry = directory + 2 + index * EXIF_ENTRY_BYTES;
                if (data.getChar(entry) == EXIF_ORIENTATION) {
                    return data.getChar(entry + 8) > 1;
                }
            }
            return false;
        } catch (IndexOutOfBoundsException damagedExif) {
            return false;
        }
    }

    private static void warn(String name, String message) {
        ReadLog.warn(Problem.warning(Place.of(name), message));
    }
}
