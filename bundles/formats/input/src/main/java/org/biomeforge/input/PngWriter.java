package org.biomeforge.input;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes a PNG a row at a time. ImageIO would want the whole picture in memory, and is slow to start. */
public final class PngWriter implements AutoCloseable {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
    private static final byte[] EIGHT_BIT_RGBA = {8, 6, 0, 0, 0};
    private static final byte SUBTRACT_LEFT = 1;
    private static final int QUICK_COMPRESSION = 2;
    private static final byte UNIT_IS_METRE = 1;
    private static final double METRES_TO_THE_INCH = 0.0254;

    private final DataOutputStream out;
    private final Deflater deflater = new Deflater(QUICK_COMPRESSION);
    private final byte[] line;
    private final byte[] packed = new byte[1 << 16];
    private int packedSize;

    private final boolean alpha;

    /** @param alpha whether pixels are ARGB; if not, their top byte is ignored */
    public PngWriter(OutputStream stream, int width, int height, boolean alpha) throws IOException {
        this.alpha = alpha;
        out = new DataOutputStream(stream);
        line = new byte[1 + width * (alpha ? 4 : 3)];
        line[0] = SUBTRACT_LEFT;
        out.writeLong(SIGNATURE);
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put(alpha ? EIGHT_BIT_RGBA : EIGHT_BIT_RGB)
                .array();
        chunk("IHDR", header, header.length);
    }

    /** States how large it prints. Call it before the first row. */
    public void resolution(double pixelsToTheInch) throws IOException {
        int pixelsToTheMetre = (int) Math.round(pixelsToTheInch / METRES_TO_THE_INCH);
        byte[] size = ByteBuffer.allocate(9)
                .putInt(pixelsToTheMetre)
                .putInt(pixelsToTheMetre)
                .put(UNIT_IS_METRE)
                .array();
        chunk("pHYs", size, size.length);
    }

    public void row(int[] pixels) throws IOException {
        int left = 0;
        for (int x = 0, at = 1; at < line.length; x++) {
            line[at++] = (byte) ((pixels[x] >> 16) - (left >> 16));
            line[at++] = (byte) ((pixels[x] >> 8) - (left >> 8));
            line[at++] = (byte) (pixels[x] - left);
            if (alpha) {
                line[at++] = (byte) ((pixels[x] >> 24) - (left >> 24));
            }
            left = pixels[x];
        }
        deflater.setInput(line);
        while (!deflater.needsInput()) {
            deflate();
        }
    }

    public void finish() throws IOException {
        deflater.finish();
        while (!deflater.finished()) {
            deflate();
        }
        chunk("IEND", packed, 0);
    }

    private void deflate() throws IOException {
        packedSize += deflater.deflate(packed, packedSize, packed.length - packedSize);
        if (packedSize == packed.length || deflater.finished()) {
            chunk("IDAT", packed, packedSize);
            packedSize = 0;
        }
    }

    private void chunk(String type, byte[] data, int length) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 sum = new CRC32();
        sum.update(name);
        sum.update(data, 0, length);
        out.writeInt(length);
        out.write(name);
        out.write(data, 0, length);
        out.writeInt((int) sum.getValue());
    }

    @Override
    public void close() {
        deflater.end();
    }
}
