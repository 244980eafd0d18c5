package org.biomeforge.png.internal.oblique;

import java.util.Arrays;

/** A band of a camera's view: for each sample, how near the nearest surface is and which it is. */
final class DepthBuffer {
    static final float NOTHING = -Float.MAX_VALUE;

    final int width;
    final int rows;
    final float[] nearness;

    /** RGB, lit by the sky. The top byte says how squarely the sun would strike it. Empty if only depth is kept. */
    final int[] colors;

    /** The row of the view at which the band begins. */
    int top;

    DepthBuffer(int width, int rows, boolean colored) {
        this.width = width;
        this.rows = rows;
        nearness = new float[width * rows];
        colors = new int[colored ? width * rows : 0];
    }

    void clear(int firstRow) {
        top = firstRow;
        Arrays.fill(nearness, NOTHING);
    }

    /** How near the surface is at a place in the band, or {@link #NOTHING} beyond its rim. */
    float at(int x, int row) {
        return x < 0 || row < 0 || x >= width || row >= rows ? NOTHING : nearness[row * width + x];
    }
}
