package org.biomeforge.android.draw;

/** The levels of detail. Level 0 is exact, and each later one is coarser. */
final class Detail {
    /** By level, the size in cells of the details that are lost. */
    private static final double[] ERRORS = {
        0, 1 / 64.0, 1 / 32.0, 1 / 16.0, 0.125, 0.18, 0.25, 0.35, 0.5, 0.7, 1.5, 3, 6, 12
    };

    static final int LEVELS = ERRORS.length;

    /** From this level on, the ground is one picture, and not the tiles' own triangles. */
    static final int PAINTED_GROUND = 4;

    /** From this level on, a chunk's tiles are merged, so that they can be simplified across their cells. */
    static final int MERGED = 9;

    /** At this level only the painted ground is left, so every map fits the budget at some level. */
    static final int NOTHING = LEVELS - 1;

    private Detail() {}

    static double error(int level) {
        return ERRORS[level];
    }

    /** The coarsest level that loses nothing larger than this. */
    static int within(double error) {
        int level = 0;
        while (level < NOTHING && ERRORS[level + 1] <= error) {
            level++;
        }
        return level;
    }
}
