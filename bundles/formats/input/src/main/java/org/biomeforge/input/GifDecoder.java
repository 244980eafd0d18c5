package org.biomeforge.input;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;

/** Decodes the first frame of a GIF. A file that is cut short runs out of bounds. */
final class GifDecoder {
    private static final int SIGNATURE_BYTES = 6;
    private static final int EXTENSION = 0x21;
    private static final int FRAME = 0x2C;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int HAS_PALETTE = 0x80;
    private static final int INTERLACED = 0x40;
    private static final int LONGEST_CODE_BITS = 12;

    private final ByteBuffer file;
    private int at = SIGNATURE_BYTES;
    private int transparentIndex = -1;
    private boolean animated;

    GifDecoder(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    Raster decode() {
        Raster raster = new Raster(nextShort(), nextShort());
        int flags = nextByte();
        // The background colour and the pixels' aspect, which viewers ignore.
        at += 2;
        int[] palette = readPalette(flags, new int[0]);
        if (!findFrame()) {
            throw new InputException("it holds no picture");
        }
        readFrame(raster, palette);
        animated = findFrame();
        return raster;
    }

    /** Whether {@link #decode} saw more frames than the one that it read. */
    boolean isAnimated() {
        return animated;
    }

    private boolean findFrame() {
        while (at < file.limit() && file.get(at) == EXTENSION) {
            at++;
            int label = nextByte();
            byte[] content = readBlocks();
            if (label == GRAPHIC_CONTROL) {
                transparentIndex = (content[0] & 1) == 0 ? -1 : Byte.toUnsignedInt(content[3]);
            }
        }
        return at < file.limit() && nextByte() == FRAME;
    }

    private int[] readPalette(int flags, int[] otherwise) {
        if ((flags & HAS_PALETTE) == 0) {
            return otherwise;
        }
        int[] palette = new int[2 << (flags & 7)];
        for (int index = 0; index < palette.length; index++) {
            palette[index] = Raster.OPAQUE | nextByte() << 16 | nextByte() << 8 | nextByte();
        }
        return palette;
    }

    private void readFrame(Raster raster, int[] sharedPalette) {
        int left = nextShort();
        int top = nextShort();
        int width = nextShort();
        int height = nextShort();
        if (left + width > raster.width || top + height > raster.height) {
            throw new InputException("its first frame is larger than the picture");
        }
        int flags = nextByte();
        int[] palette = readPalette(flags, sharedPalette);
        int indexBits = nextByte();
        byte[] indices = expand(readBlocks(), indexBits, width * height);
        int[] rows = rowOrder(height, (flags & INTERLACED) != 0);
        for (int pixel = 0; pixel < indices.length; pixel++) {
            int index = Byte.toUnsignedInt(indices[pixel]);
            raster.set(left + pixel % width, top + rows[pixel / width], index == transparentIndex ? 0 : palette[index]);
        }
    }

    /** An interlaced frame has every eighth row first, then those half way between, and so on. */
    private static int[] rowOrder(int height, boolean interlaced) {
        int[][] passes = interlaced ? new int[][] {{0, 8}, {4, 8}, {2, 4}, {1, 2}} : new int[][] {{0, 1}};
        IntStream.Builder rows = IntStream.builder();
        for (int[] firstAndStep : passes) {
            for (int row = firstAndStep[0]; row < height; row += firstAndStep[1]) {
                rows.add(row);
            }
        }
        return rows.build().toArray();
    }

    /** LZW. Each code past the plain indices stands for a stretch of what has been written, so it is copied from there. */
    private static byte[] expand(byte[] codes, int indexBits, int count) {
        int clear = 1 << Math.min(indexBits, 8);
        int firstFree = clear + 2;
        int[] starts = new int[1 << LONGEST_CODE_BITS];
        int[] lengths = new int[starts.length];
        byte[] indices = new byte[count];
        int written = 0;
        int free = firstFree;
        int bit = 0;
        while (written < count) {
            int codeBits = Math.min(LONGEST_CODE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(free - 1));
            int code = bitsAt(codes, bit, codeBits);
            bit += codeBits;
            int start = written;
            if (code == clear) {
                free = firstFree;
                continue;
            } else if (code < clear) {
                indices[written++] = (byte) code;
            } else if (code < firstFree || code >= free) {
                throw new InputException("its pixels are damaged");
            } else {
                for (int index = 0; index < lengths[code] && written < count; index++) {
                    indices[written++] = indices[starts[code] + index];
                }
            }
            // The new code is for this stretch and the index that follows it.
            if (free < starts.length) {
                starts[free] = start;
                lengths[free++] = written - start + 1;
            }
        }
        return indices;
    }

    private static int bitsAt(byte[] bytes, int firstBit, int count) {
        int window = 0;
        for (int index = (firstBit + count - 1) / 8; index >= firstBit / 8; index--) {
            window = window << 8 | Byte.toUnsignedInt(bytes[index]);
        }
        return (window >> firstBit % 8) & ((1 << count) - 1);
    }

    private byte[] readBlocks() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int length = nextByte(); length > 0; length = nextByte()) {
            all.write(file.array(), at, length);
            at += length;
        }
        return all.toByteArray();
    }

    private int nextByte() {
        return Byte.toUnsignedInt(file.get(at++));
    }

    private int nextShort() {
        return nextByte() | nextByte() << 8;
    }
}
