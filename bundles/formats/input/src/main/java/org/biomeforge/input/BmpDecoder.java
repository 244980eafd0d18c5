package org.biomeforge.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.biomeforge.api.error.InputException;

/** Decodes a Windows bitmap of any depth, plain or run-length encoded. A file that is cut short runs out of bounds. */
final class BmpDecoder {
    private static final int PIXELS_OFFSET = 10;
    private static final int HEADER = 14;
    private static final int OS2_HEADER_BYTES = 12;
    private static final int LEAST_HEADER_BYTES_WITH_ALPHA = 56;
    private static final int COMPRESSION = 30;
    private static final int MASKS = 54;

    private static final int PLAIN = 0;
    private static final int RUNS_OF_8_BITS = 1;
    private static final int RUNS_OF_4_BITS = 2;
    private static final int BIT_FIELDS = 3;
    private static final int ALPHA_BIT_FIELDS = 6;

    private static final int END_OF_ROW = 0;
    private static final int END_OF_PICTURE = 1;
    private static final int JUMP = 2;

    private final ByteBuffer file;
    private final int headerBytes;
    private final int bitsPerPixel;
    private final int compression;
    private final boolean topDown;
    private final Raster raster;

    BmpDecoder(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        headerBytes = file.getInt(HEADER);
        boolean shortFields = headerBytes == OS2_HEADER_BYTES;
        int width = shortFields ? file.getChar(HEADER + 4) : file.getInt(HEADER + 4);
        int height = shortFields ? file.getChar(HEADER + 6) : file.getInt(HEADER + 8);
        bitsPerPixel = file.getChar(HEADER + (shortFields ? 10 : 14));
        compression = HEADER + headerBytes > COMPRESSION ? file.getInt(COMPRESSION) : PLAIN;
        topDown = height < 0;
        raster = new Raster(width, Math.abs(height));
    }

    Raster decode() {
        int start = file.getInt(PIXELS_OFFSET);
        boolean masked = compression == BIT_FIELDS || compression == ALPHA_BIT_FIELDS;
        boolean indexed = bitsPerPixel == 1 || bitsPerPixel == 2 || bitsPerPixel == 4 || bitsPerPixel == 8;
        boolean direct = bitsPerPixel == 16 || bitsPerPixel == 24 || bitsPerPixel == 32;
        if (compression == RUNS_OF_8_BITS && bitsPerPixel == 8 || compression == RUNS_OF_4_BITS && bitsPerPixel == 4) {
            readRuns(start);
        } else if (compression == PLAIN && indexed || (compression == PLAIN || masked) && direct) {
            readRows(start, masked ? declaredMasks() : usualMasks());
            raster.makeOpaqueIfInvisible();
        } else {
            throw new InputException("it is an unusual kind of BMP, with compression " + compression + " and "
                    + bitsPerPixel + " bits a pixel; export it as PNG");
        }
        return raster;
    }

    /** Alpha, red, green and blue. */
    private int[] declaredMasks() {
        boolean hasAlpha = compression == ALPHA_BIT_FIELDS || headerBytes >= LEAST_HEADER_BYTES_WITH_ALPHA;
        int alpha = hasAlpha ? file.getInt(MASKS + 12) : 0;
        return new int[] {alpha, file.getInt(MASKS), file.getInt(MASKS + 4), file.getInt(MASKS + 8)};
    }

    private int[] usualMasks() {
        return bitsPerPixel == 16 ? new int[] {0, 0x7C00, 0x3E0, 0x1F} : new int[] {0xFF000000, 0xFF0000, 0xFF00, 0xFF};
    }

    private void readRows(int start, int[] masks) {
        int rowBytes = (raster.width * bitsPerPixel + 31) / 32 * 4;
        for (int row = 0; row < raster.height; row++) {
            for (int x = 0; x < raster.width; x++) {
                int value = valueAt(start + row * rowBytes, x);
                set(x, row, bitsPerPixel <= 8 ? paletteColor(value) : maskedColor(value, masks));
            }
        }
    }

    /** Small values fill a byte from its high end, and large ones have their low byte first. */
    private int valueAt(int start, int index) {
        int firstBit = index * bitsPerPixel;
        int at = start + firstBit / 8;
        if (bitsPerPixel < 8) {
            int bitsAfter = 8 - bitsPerPixel - firstBit % 8;
            return (byteAt(at) >> bitsAfter) & ((1 << bitsPerPixel) - 1);
        }
        int value = 0;
        for (int place = 0; place < bitsPerPixel / 8; place++) {
            value |= byteAt(at + place) << (8 * place);
        }
        return value;
    }

    private int paletteColor(int index) {
        int entry = HEADER + headerBytes + index * (headerBytes == OS2_HEADER_BYTES ? 3 : 4);
        return Raster.OPAQUE | byteAt(entry + 2) << 16 | byteAt(entry + 1) << 8 | byteAt(entry);
    }

    private static int maskedColor(int value, int[] masks) {
        int argb = 0;
        for (int mask : masks) {
            long most = Integer.toUnsignedLong(mask);
            long level = most == 0 ? 0 : ((value & most) * 255 + most / 2) / most;
            argb = argb << 8 | (int) level;
        }
        return argb;
    }

    /** Each step is a count and a value to repeat; or a zero, and then a command or a count of literal values. */
    private void readRuns(int start) {
        int at = start;
        int x = 0;
        int row = 0;
        while (row < raster.height && (byteAt(at) != 0 || byteAt(at + 1) != END_OF_PICTURE)) {
            int repeats = byteAt(at);
            int command = byteAt(at + 1);
            at += 2;
            if (repeats > 0) {
                for (int index = 0; index < repeats && x < raster.width; index++) {
                    set(x++, row, paletteColor(valueAt(at - 1, index % (8 / bitsPerPixel))));
                }
            } else if (command == END_OF_ROW) {
                x = 0;
                row++;
            } else if (command == JUMP) {
                x += byteAt(at);
                row += byteAt(at + 1);
                at += 2;
            } else {
                for (int index = 0; index < command; index++) {
                    set(x++, row, paletteColor(valueAt(at, index)));
                }
                at += (command * bitsPerPixel + 15) / 16 * 2;
            }
        }
    }

    private void set(int x, int row, int argb) {
        raster.set(x, topDown ? row : raster.height - 1 - row, argb);
    }

    private int byteAt(int position) {
        return Byte.toUnsignedInt(file.get(position));
    }
}
