package org.biomeforge.samples.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds where the cells of a picture lie, along its rows. Transposed, it finds the same along the columns.
 *
 * @param pixels ARGB, row by row
 */
record TileGrid(int[] pixels, int width, int height) {
    /** So many rows are enough to tell the right offset from the others. */
    private static final int MOST_ROWS_TO_COMPARE = 128;

    TileGrid transposed() {
        int[] columns = new int[pixels.length];
        Arrays.setAll(columns, at -> pixels[at % height * width + at / height]);
        return new TileGrid(columns, height, width);
    }

    /** The columns that differ from the one before. */
    private int[] changes() {
        return IntStream.range(1, width)
                .filter(x ->
                        IntStream.range(0, height).anyMatch(y -> pixels[y * width + x] != pixels[y * width + x - 1]))
                .toArray();
    }

    /** The greatest number that divides every distance between two changes of colour; 0 if there are not two. */
    int scale() {
        int[] changes = changes();
        int scale = 0;
        for (int change : changes) {
            scale = commonDivisor(scale, change - changes[0]);
        }
        return scale;
    }

    static int commonDivisor(int one, int other) {
        return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).intValue();
    }

    /**
     * Where the first whole cell begins. A screenshot of a scrolled view begins in the middle of one, and cutting at the
     * right place gives far fewer different pieces than at any other.
     */
    int offset(int cellWidth) {
        if (cellWidth == 1 || width < 4 * cellWidth) {
            return 0;
        }
        int[] changes = changes();
        if (changes.length > 0 && Arrays.stream(changes).allMatch(x -> (x - changes[0]) % cellWidth == 0)) {
            return changes[0] % cellWidth;
        }
        long[] pieces = IntStream.range(0, cellWidth)
                .mapToLong(offset -> differentPieces(offset, cellWidth))
                .toArray();
        int best = IntStream.range(0, cellWidth)
                .boxed()
                .min(Comparator.comparingLong(offset -> pieces[offset]))
                .orElseThrow();
        // A picture of whole tiles is most likely cut at its corner, so it takes clear evidence to cut it elsewhere.
        return width % cellWidth == 0 && pieces[best] * 3 > pieces[0] * 2 ? 0 : best;
    }

    private long differentPieces(int offset, int cellWidth) {
        LongStream.Builder hashes = LongStream.builder();
        int cells = width / cellWidth - 1;
        int stride = height / MOST_ROWS_TO_COMPARE | 1;
        for (int y = 0; y < height; y += stride) {
            for (int cell = 0; cell < cells; cell++) {
                long hash = 0;
                for (int x = 0; x < cellWidth; x++) {
                    hash = hash * 1_000_003 + pixels[y * width + offset + cell * cellWidth + x];
                }
                hashes.add(hash);
            }
        }
        return hashes.build().distinct().count();
    }

    /** The pixels of a rectangle, row by row. */
    int[] cut(int left, int top, TileSize size) {
        int[] piece = new int[size.width() * size.height()];
        for (int row = 0; row < size.height(); row++) {
            System.arraycopy(pixels, (top + row) * width + left, piece, row * size.width(), size.width());
        }
        return piece;
    }
}
