package org.biomeforge.api.look;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.jspecify.annotations.Nullable;

/** A PNG or JPEG image, with the file name that it came from. Only its header is checked until it is drawn. */
public final class Art {
    public static final int MOST_PIXELS_A_SIDE = 4096;
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int PNG_SIZE_OFFSET = 16;
    private static final short JPEG_SIGNATURE = (short) 0xFFD8;

    private final String name;
    private final byte[] bytes;
    private final int hash;
    private final boolean png;
    private final int width;
    private final int height;

    private Art(String name, byte[] bytes, boolean png, int width, int height) {
        if (width < 1 || height < 1 || width > MOST_PIXELS_A_SIDE || height > MOST_PIXELS_A_SIDE) {
            throw new InputException(Suggestions.quote(name) + " is " + width + "x" + height
                    + " pixels; an image has from 1 to " + MOST_PIXELS_A_SIDE + " a side");
        }
        this.name = name;
        this.bytes = bytes.clone();
        this.hash = Arrays.hashCode(bytes);
        this.png = png;
        this.width = width;
        this.height = height;
    }

    /** Whether a file begins as a PNG or a JPEG does, which no text does. */
    public static boolean isImage(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        return bytes.length >= Long.BYTES && (data.getLong(0) == PNG_SIGNATURE || data.getShort(0) == JPEG_SIGNATURE);
    }

    /** @throws InputException if its header is not that of a PNG or JPEG image within the size limit */
    public static Art image(String name, byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        if (bytes.length >= PNG_SIZE_OFFSET + Long.BYTES && data.getLong(0) == PNG_SIGNATURE) {
            return new Art(name, bytes, true, data.getInt(PNG_SIZE_OFFSET), data.getInt(PNG_SIZE_OFFSET + 4));
        }
        if (bytes.length > 2 && data.getShort(0) == JPEG_SIGNATURE) {
            // Each segment is a marker and a length; the markers C0 to C2 start a frame, which has the size.
            for (int at = 2; at + 9 <= bytes.length; at += 2 + data.getChar(at + 2)) {
                if (data.getChar(at) >= 0xFFC0 && data.getChar(at) <= 0xFFC2) {
                    return new Art(name, bytes, false, data.getChar(at + 7), data.getChar(at + 5));
                }
            }
        }
        throw new InputException(Suggestions.quote(name) + " is not a PNG or JPEG image");
    }

    public String name() {
        return name;
    }

    /** A copy of its file. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** "image/png" or "image/jpeg". */
    public String mediaType() {
        return png ? "image/png" : "image/jpeg";
    }

    /** In pixels, as is the height. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Art art && name.equals(art.name) && Arrays.equals(bytes, art.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
