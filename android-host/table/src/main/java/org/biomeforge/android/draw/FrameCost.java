package org.biomeforge.android.draw;

/** What the map and its shadows took of the latest frame. */
public final class FrameCost {
    private int triangles;
    private int drawCalls;

    void clear() {
        triangles = 0;
        drawCalls = 0;
    }

    void addCall(int drawn) {
        triangles += drawn;
        drawCalls++;
    }

    public int triangles() {
        return triangles;
    }

    public int drawCalls() {
        return drawCalls;
    }
}
