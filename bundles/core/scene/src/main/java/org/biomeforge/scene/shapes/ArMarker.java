package org.biomeforge.scene.shapes;

import java.util.Arrays;
import java.util.Random;

/**
 * The picture on which phones align a map. The PDF prints it and the app looks for it, so it must never change.
 *
 * <p>ARCore wants many features at many sizes, in grey, with no pattern that repeats. So it is a heap of ragged shards,
 * from large ones down to small, each of which stands out from what it falls on.
 */
public final class ArMarker {
    /** Its side in print. It fits on A4 and on Letter. */
    public static final double INCHES = 7;

    /** From its top to the top of its page, along which the map's south edge lies. */
    public static final double INCHES_FROM_PAGE_TOP = 0.75;

    public static final int PIXELS_A_SIDE = 700;

    /** Random's sequence is fixed by its specification, and the rest is whole numbers and StrictMath. */
    private static final long SEED = 0xB10F;

    private static final int SAMPLES_A_SIDE = 2 * PIXELS_A_SIDE;
    private static final int SHARDS = 1500;
    private static final double LARGEST_RADIUS = 0.42 * SAMPLES_A_SIDE;
    private static final int[] GREYS = {10, 70, 130, 190, 250};

    private final Random random = new Random(SEED);
    /** Indexes in {@link #GREYS}. */
    private final byte[] samples = new byte[SAMPLES_A_SIDE * SAMPLES_A_SIDE];

    private ArMarker() {}

    /** Row by row from the top, as opaque 0xAARRGGBB. */
    public static int[] pixels() {
        ArMarker marker = new ArMarker();
        for (int shard = 1; shard <= SHARDS; shard++) {
            marker.addShard(LARGEST_RADIUS / StrictMath.pow(shard, 0.44));
        }
        int[] pixels = new int[PIXELS_A_SIDE * PIXELS_A_SIDE];
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            int first = 2 * (pixel / PIXELS_A_SIDE * SAMPLES_A_SIDE + pixel % PIXELS_A_SIDE);
            int sum = marker.pairAt(first) + marker.pairAt(first + SAMPLES_A_SIDE);
            pixels[pixel] = 0xFF000000 | sum / 4 * 0x010101;
        }
        return pixels;
    }

    private int pairAt(int sample) {
        return GREYS[samples[sample]] + GREYS[samples[sample + 1]];
    }

    private void addShard(double radius) {
        int middleX = random.nextInt(SAMPLES_A_SIDE);
        int middleY = random.nextInt(SAMPLES_A_SIDE);
        int grey = (samples[middleY * SAMPLES_A_SIDE + middleX] + 2 + random.nextInt(2)) % GREYS.length;
        int[] xs = new int[3 + random.nextInt(5)];
        int[] ys = new int[xs.length];
        double turn = random.nextDouble();
        for (int corner = 0; corner < xs.length; corner++) {
            double angle = 2 * Math.PI * (turn + (corner + 0.7 * random.nextDouble()) / xs.length);
            double reach = radius * (0.35 + 0.85 * random.nextDouble());
            xs[corner] = middleX + (int) (reach * StrictMath.cos(angle));
            ys[corner] = middleY + (int) (reach * StrictMath.sin(angle));
        }
        fill(xs, ys, (byte) grey);
    }

    private void fill(int[] xs, int[] ys, byte grey) {
        int[] crossings = new int[xs.length];
        int top = Math.max(0, Arrays.stream(ys).min().orElse(0));
        int bottom = Math.min(SAMPLES_A_SIDE, Arrays.stream(ys).max().orElse(0));
        for (int y = top; y < bottom; y++) {
            int count = 0;
            for (int from = 0; from < xs.length; from++) {
                int to = (from + 1) % xs.length;
                if ((ys[from] <= y) != (ys[to] <= y)) {
                    int x = xs[from] + (xs[to] - xs[from]) * (y - ys[from]) / (ys[to] - ys[from]);
                    crossings[count++] = Math.max(0, Math.min(SAMPLES_A_SIDE, x));
                }
            }
            Arrays.sort(crossings, 0, count);
            for (int start = 0; start < count; start += 2) {
                Arrays.fill(
                        samples,
                        y * SAMPLES_A_SIDE + crossings[start],
                        y * SAMPLES_A_SIDE + crossings[start + 1],
                        grey);
            }
        }
    }
}
