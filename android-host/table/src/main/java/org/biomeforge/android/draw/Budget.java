package org.biomeforge.android.draw;

/** How a frame's 300,000 triangles are shared out. What is left over is for the background and the planes. */
final class Budget {
    /** For the map and its shadows together. */
    static final int TRIANGLES = 297_000;

    static final int VIEW_TRIANGLES = 257_000;

    /** The shadows get at least this many in each frame, until they are whole. */
    static final int SHADOW_TRIANGLES = TRIANGLES - VIEW_TRIANGLES;

    /** A map of no more than this can be drawn with its shadows in one frame, and needs no simpler levels. */
    static final int MOST_EXACT_TRIANGLES = TRIANGLES / 2;

    private Budget() {}
}
