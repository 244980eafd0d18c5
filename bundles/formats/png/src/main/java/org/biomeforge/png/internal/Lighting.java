package org.biomeforge.png.internal;

import java.util.Arrays;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.png.PixelLayout;

/** Turns rows of a relief into pixels: cast shadows, darkening at the foot of things, and a faint mottle. */
final class Lighting {
    /** How much lower a shadow's roof is after one cell east and one south. */
    private static final float SHADOW_SLOPE = 2.6f;

    private static final float SHADOW_SOFTNESS = 0.05f;
    private static final float CONTACT_HEIGHT = 0.12f;
    private static final float CONTACT_DARKNESS = 0.2f;
    private static final float MOTTLE = 0.07f;
    private static final int MOTTLES_A_CELL = 2;
    /** Shadows take most from red and least from blue, as under an open sky. */
    private static final float RED_SHADOW = 0.34f;

    private static final float GREEN_SHADOW = 0.29f;
    private static final float BLUE_SHADOW = 0.17f;

    private final int samples;
    private final int reach;
    private final int knotsAcross;
    private final int knotsDown;
    private final long seed;
    private final float[] mottles;
    private float[] shadows;
    private float[] nextShadows;

    Lighting(int bandWidth, int samples, PixelLayout layout, long seed) {
        this.samples = samples;
        this.seed = seed;
        reach = reach(samples);
        knotsAcross = knots(layout.width(), layout.cellPixels());
        knotsDown = knots(layout.height(), layout.cellPixels());
        mottles = new float[knotsAcross + 1];
        shadows = new float[bandWidth];
        nextShadows = new float[bandWidth];
        Arrays.fill(shadows, Relief.EMPTY);
        Arrays.fill(nextShadows, Relief.EMPTY);
    }

    private static int knots(int pixels, int cellPixels) {
        return (pixels + cellPixels - 1) / cellPixels * MOTTLES_A_CELL;
    }

    /** How many samples away it looks for something higher. */
    static int reach(int samples) {
        return Math.max(1, samples / 40);
    }

    /**
     * Makes one row of pixels, each from a square of {@code smoothing} samples a side. Call it for each row in turn.
     *
     * @param mapRow the sample row's distance from the north rim
     */
    void shade(Relief band, int bandRow, int smoothing, int mapRow, int[] pixels) {
        for (int row = 0; row < smoothing; row++) {
            castShadows(band, (bandRow + row) * band.width);
        }
        blendMottles(mapRow);
        int last = (bandRow + smoothing - 1) * band.width;
        int across = smoothing - 1;
        int down = across * band.width;
        for (int x = 0; x < pixels.length; x++) {
            int column = samples + x * smoothing;
            int at = last + column;
            int[] colors = band.colors;
            float shadow = (shadowAt(band, last, column) + shadowAt(band, last, column + across)) / 2;
            float light = (mottleAt(x * smoothing) - contactAt(band, at)) / 4;
            pixels[x] =
                    mix(colors[at], colors[at + across], colors[at - down], colors[at - down + across], light, shadow);
        }
    }

    /** With the sun on the diagonal, a shadow's roof is that of the sample to the north-west, a little lower. */
    private void castShadows(Relief band, int start) {
        float drop = SHADOW_SLOPE / samples;
        for (int column = 1; column < band.width; column++) {
            float roof = shadows[column - 1] - drop;
            float height = band.heights[start + column];
            nextShadows[column] = roof > height ? roof : height;
        }
        float[] done = shadows;
        shadows = nextShadows;
        nextShadows = done;
    }

    private float shadowAt(Relief band, int start, int column) {
        return ramp((shadows[column] - band.heights[start + column]) * (1 / SHADOW_SOFTNESS));
    }

    private float contactAt(Relief band, int at) {
        float[] heights = band.heights;
        float across = heights[at - reach] + heights[at + reach];
        float along = heights[at - reach * band.width] + heights[at + reach * band.width];
        // How far below the mean of opposite samples it lies: nothing on an even slope, much beside a wall.
        return CONTACT_DARKNESS * ramp(((across > along ? across : along) - 2 * heights[at]) * (1 / CONTACT_HEIGHT));
    }

    private static float ramp(float value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    private void blendMottles(int mapRow) {
        int knot = Math.floorDiv(mapRow * MOTTLES_A_CELL, samples);
        float part = (float) mapRow * MOTTLES_A_CELL / samples - knot;
        for (int x = 0; x < mottles.length; x++) {
            mottles[x] = 1 + MOTTLE * (noise(x, knot) * (1 - part) + noise(x, knot + 1) * part - 0.5f);
        }
    }

    private float noise(int x, int y) {
        long knot = (long) Math.floorMod(y, knotsDown) * knotsAcross + x % knotsAcross;
        return (Seeds.at(seed, knot) & 0xFF) / 255f;
    }

    private float mottleAt(int mapColumn) {
        float place = (float) mapColumn * MOTTLES_A_CELL / samples;
        int knot = (int) place;
        return mottles[knot] + (mottles[knot + 1] - mottles[knot]) * (place - knot);
    }

    private static int mix(int a, int b, int c, int d, float light, float shadow) {
        int redBlue = (a & 0xFF00FF) + (b & 0xFF00FF) + (c & 0xFF00FF) + (d & 0xFF00FF);
        int green = (a & 0xFF00) + (b & 0xFF00) + (c & 0xFF00) + (d & 0xFF00);
        return channel(redBlue >> 16, light * (1 - RED_SHADOW * shadow)) << 16
                | channel(green >> 8, light * (1 - GREEN_SHADOW * shadow)) << 8
                | channel(redBlue & 0xFFFF, light * (1 - BLUE_SHADOW * shadow));
    }

    private static int channel(int sum, float factor) {
        return Math.min(255, (int) (sum * factor + 0.5f));
    }
}
