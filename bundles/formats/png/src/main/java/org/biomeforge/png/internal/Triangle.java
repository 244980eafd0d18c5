package org.biomeforge.png.internal;

import org.biomeforge.api.look.Mesh;

/** Finds the samples that a triangle covers, row by row. One object serves for one triangle after another. */
public final class Triangle {
    /** A triangle with less area than this, in samples, is seen edge on. */
    private static final float LEAST_AREA = 1e-3f;

    private final float[] xs = new float[3];
    private final float[] ys = new float[3];
    private float area;
    private float spanStart;
    private float spanEnd;

    /** A value that changes evenly over the triangle. One that all three corners share comes out exactly. */
    public record Slope(float base, float perX, float perY, float firstX, float firstY) {
        public float at(int x, int y) {
            return base + perX * (x + 0.5f - firstX) + perY * (y + 0.5f - firstY);
        }
    }

    public void set(int corner, float x, float y) {
        xs[corner] = x;
        ys[corner] = y;
    }

    /** Takes the corners that were set, and says whether they enclose anything. Either winding does. */
    public boolean begin() {
        area = (xs[1] - xs[0]) * (ys[2] - ys[0]) - (ys[1] - ys[0]) * (xs[2] - xs[0]);
        return Math.abs(area) > LEAST_AREA;
    }

    public int top() {
        return Math.round(Math.min(ys[0], Math.min(ys[1], ys[2])));
    }

    /** One past its last row. */
    public int bottom() {
        return Math.round(Math.max(ys[0], Math.max(ys[1], ys[2])));
    }

    /** Each edge is followed from its upper end, so that triangles which share it agree and leave no seam. */
    public void findSpan(int row) {
        float y = row + 0.5f;
        spanStart = Float.MAX_VALUE;
        spanEnd = -Float.MAX_VALUE;
        for (int corner = 0; corner < 3; corner++) {
            int next = (corner + 1) % 3;
            int upper = ys[corner] < ys[next] ? corner : next;
            int lower = upper == corner ? next : corner;
            if (ys[upper] < y && y <= ys[lower]) {
                float x = xs[upper] + (xs[lower] - xs[upper]) * (y - ys[upper]) / (ys[lower] - ys[upper]);
                spanStart = Math.min(spanStart, x);
                spanEnd = Math.max(spanEnd, x);
            }
        }
    }

    public int spanStart() {
        return Math.round(spanStart);
    }

    /** One past the span's last sample. */
    public int spanEnd() {
        return Math.round(spanEnd);
    }

    public Slope slope(float first, float second, float third) {
        float toSecond = second - first;
        float toThird = third - first;
        float perX = (toSecond * (ys[2] - ys[0]) - toThird * (ys[1] - ys[0])) / area;
        float perY = (toThird * (xs[1] - xs[0]) - toSecond * (xs[2] - xs[0])) / area;
        return new Slope(first, perX, perY, xs[0], ys[0]);
    }

    /** That of one field of a mesh's vertices, from the first of three. */
    public Slope slope(Mesh mesh, int first, int field, float scale) {
        return slope(
                mesh.get(first, field) * scale, mesh.get(first + 1, field) * scale, mesh.get(first + 2, field) * scale);
    }

    public static float mean(Mesh mesh, int first, int field) {
        return (mesh.get(first, field) + mesh.get(first + 1, field) + mesh.get(first + 2, field)) / 3;
    }

    /** The RGB of a mesh's triangle in so much light. */
    public static int color(Mesh mesh, int first, float light) {
        int color = 0;
        for (int channel = 0; channel < 3; channel++) {
            color = color << 8 | Math.min(255, Math.round(mean(mesh, first, Mesh.COLOR + channel) * light * 255));
        }
        return color;
    }
}
