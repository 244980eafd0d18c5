package org.biomeforge.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.biomeforge.api.error.InputException;

/** Decodes a PNG picture of any colour type and depth, interlaced or not. Colour profiles are ignored, as editors do. */
final class PngDecoder {
    private static final int SIGNATURE_BYTES = 8;
    private static final int CHECKSUM_BYTES = 4;
    private static final int INDEXED = 3;
    private static final int FULL = 255;

    /** By colour type; 0 where there is no such type. */
    private static final int[] CHANNELS = {1, 0, 3, 1, 2, 0, 4};

    private record Pass(int left, int top, int across, int down) {}

    private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
    private static final List<Pass> ADAM7 = List.of(
            new Pass(0, 0, 8, 8),
            new Pass(4, 0, 8, 8),
            new Pass(0, 4, 4, 8),
            new Pass(2, 0, 4, 4),
            new Pass(0, 2, 2, 4),
            new Pass(1, 0, 2, 2),
            new Pass(0, 1, 1, 2));

    private final Map<String, ByteArrayOutputStream> chunks = new HashMap<>();
    private final Raster raster;
    private final int depth;
    private final int colorType;
    private final int channels;
    private final boolean interlaced;
    private final byte[] palette;
    private final byte[] transparency;

    /** @throws IndexOutOfBoundsException if the file is cut short */
    PngDecoder(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int at = SIGNATURE_BYTES;
        while (!chunks.containsKey("IEND") && at < bytes.length) {
            int length = file.getInt(at);
            String type = new String(bytes, at + 4, 4, StandardCharsets.ISO_8859_1);
            chunks.computeIfAbsent(type, unseen -> new ByteArrayOutputStream()).write(bytes, at + 8, length);
            at += 8 + length + CHECKSUM_BYTES;
        }
        ByteBuffer header = ByteBuffer.wrap(chunk("IHDR"));
        raster = new Raster(header.getInt(0), header.getInt(4));
        depth = header.get(8);
        colorType = header.get(9);
        channels = CHANNELS[colorType];
        interlaced = header.get(12) != 0;
        palette = chunk("PLTE");
        transparency = chunk("tRNS");
        if (channels == 0 || !Set.of(1, 2, 4, 8, 16).contains(depth)) {
            throw new InputException("it is damaged");
        }
    }

    private byte[] chunk(String type) {
        return chunks.getOrDefault(type, new ByteArrayOutputStream()).toByteArray();
    }

    Raster decode() {
        try (DataInputStream in =
                new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(chunk("IDAT"))))) {
            for (Pass pass : interlaced ? ADAM7 : WHOLE) {
                readPass(in, pass);
            }
        } catch (IOException damaged) {
            throw new InputException("it is damaged or cut short");
        }
        return raster;
    }

    private void readPass(DataInputStream in, Pass pass) throws IOException {
        int columns = (raster.width - pass.left + pass.across - 1) / pass.across;
        byte[] above = new byte[(columns * channels * depth + 7) / Byte.SIZE];
        for (int y = pass.top; y < raster.height && columns > 0; y += pass.down) {
            int filter = in.readUnsignedByte();
            byte[] row = new byte[above.length];
            in.readFully(row);
            unfilter(filter, row, above);
            for (int column = 0; column < columns; column++) {
                raster.set(pass.left + column * pass.across, y, pixel(row, column * channels));
            }
            above = row;
        }
    }

    private void unfilter(int filter, byte[] row, byte[] above) {
        int step = Math.max(1, channels * depth / Byte.SIZE);
        for (int at = 0; at < row.length; at++) {
            int left = at < step ? 0 : row[at - step] & FULL;
            int up = above[at] & FULL;
            int predicted =
                    switch (filter) {
                        case 0 -> 0;
                        case 1 -> left;
                        case 2 -> up;
                        case 3 -> (left + up) / 2;
                        case 4 -> paeth(left, up, at < step ? 0 : above[at - step] & FULL);
                        default -> throw new InputException("it is damaged");
                    };
            row[at] = (byte) (row[at] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int estimate = left + up - corner;
        int nearer = Math.abs(estimate - left) <= Math.abs(estimate - up) ? left : up;
        return Math.abs(estimate - nearer) <= Math.abs(estimate - corner) ? nearer : corner;
    }

    private int pixel(byte[] row, int first) {
        if (colorType == INDEXED) {
            int index = sample(row, first);
            int argb = index < transparency.length ? transparency[index] & FULL : FULL;
            for (int channel = 0; channel < 3; channel++) {
                argb = argb << Byte.SIZE | palette[3 * index + channel] & FULL;
            }
            return argb;
        }
        boolean hasAlpha = channels % 2 == 0;
        int argb = hasAlpha ? scaled(sample(row, first + channels - 1)) : isKeyColor(row, first) ? 0 : FULL;
        for (int channel = 0; channel < 3; channel++) {
            argb = argb << Byte.SIZE | scaled(sample(row, channels < 3 ? first : first + channel));
        }
        return argb;
    }

    private boolean isKeyColor(byte[] row, int first) {
        boolean same = transparency.length == 2 * channels;
        for (int channel = 0; same && channel < channels; channel++) {
            same = sample(row, first + channel) == twoBytes(transparency, channel);
        }
        return same;
    }

    private int sample(byte[] row, int index) {
        if (depth == Short.SIZE) {
            return twoBytes(row, index);
        }
        int bit = index * depth;
        int shift = Byte.SIZE - depth - bit % Byte.SIZE;
        return (row[bit / Byte.SIZE] >> shift) & ((1 << depth) - 1);
    }

    private static int twoBytes(byte[] bytes, int index) {
        return (bytes[2 * index] & FULL) << Byte.SIZE | bytes[2 * index + 1] & FULL;
    }

    private int scaled(int sample) {
        int most = (1 << depth) - 1;
        return (sample * FULL + most / 2) / most;
    }
}
