package org.biomeforge.android.draw;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;

/** @param argb row by row from the top, not premultiplied */
public record DecodedImage(int width, int height, int[] argb) {
    /** Decodes a tile's image, as each platform does in its own way. */
    public interface Decoder {
        /** @throws InputException if it is damaged */
        DecodedImage decode(Art art);
    }

    ByteBuffer toRgba() {
        ByteBuffer bytes = ByteBuffer.allocateDirect(argb.length * Integer.BYTES);
        IntBuffer colors = bytes.asIntBuffer();
        for (int color : argb) {
            colors.put(Integer.rotateLeft(color, Byte.SIZE));
        }
        return bytes;
    }
}
