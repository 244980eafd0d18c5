package org.biomeforge.android.draw;

import java.nio.ByteBuffer;

/** How far away the real things before the camera are. It is laid out as the camera's image is. */
public final class RoomDepth {
    /** Along the camera's axis, row by row. Where it is not known, 0. */
    int[] millimeters = {};

    int width;
    int height;
    /** Goes up with each new image. */
    int version;

    /**
     * Copies an image of 16-bit little-endian millimetres. It allocates only for a larger image than any before.
     *
     * @param bytesARow which may be more than its pixels need
     */
    public void copy(ByteBuffer image, int columns, int rows, int bytesARow) {
        width = columns;
        height = rows;
        if (millimeters.length < columns * rows) {
            millimeters = new int[columns * rows];
        }
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int at = row * bytesARow + column * Short.BYTES;
                millimeters[row * columns + column] =
                        Byte.toUnsignedInt(image.get(at)) | Byte.toUnsignedInt(image.get(at + 1)) << Byte.SIZE;
            }
        }
        version++;
    }
}
