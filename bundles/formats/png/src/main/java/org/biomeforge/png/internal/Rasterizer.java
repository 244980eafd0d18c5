package org.biomeforge.png.internal;

import java.util.List;
import java.util.function.Function;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Side;
import org.biomeforge.scene.Pose;
import org.jspecify.annotations.Nullable;

/** Draws posed meshes from above into a sprite, lit from the north-west. */
final class Rasterizer {
    /** How far, in cells, a tile may reach over its neighbours. */
    static final int MOST_OVERHANG = 2;

    private static final float SUN_ACROSS = -0.46f;
    private static final float SUN_UP = 0.76f;
    private static final float AMBIENT = 0.5f;
    /** Walls are seen edge on. Faces that look down are kept, since a model's leaf may have only one. */
    private static final float LEAST_AREA = 1e-3f;

    /** How many times over triangles may cover a sprite. The most shapes that a tile can have, each two deep, fit. */
    private static final int MOST_LAYERS = 2 * Look.MOST_SHAPES + 256;

    private final Pose pose;
    private final Part part;
    private final int samples;
    private final Function<Art, Bitmap> bitmaps;
    private final float[] xs = new float[3];
    private final float[] ys = new float[3];
    private float spanStart;
    private float spanEnd;
    private long filled;

    /** @param part the cell of the tile that the sprite is for */
    Rasterizer(Pose pose, Part part, int samples, Function<Art, Bitmap> bitmaps) {
        this.part = part;
        this.pose = pose;
        this.samples = samples;
        this.bitmaps = bitmaps;
    }

    /** An empty sprite just large enough for the meshes, and for the cell too if asked. */
    Relief spriteFor(List<Mesh> meshes, boolean wholeCell) {
        int left = wholeCell ? 0 : samples / 2;
        int top = left;
        int right = wholeCell ? samples : left;
        int bottom = right;
        for (Mesh mesh : meshes) {
            for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
                project(mesh, vertex, 0);
                left = Math.min(left, clamp(Math.floor(xs[0])));
                top = Math.min(top, clamp(Math.floor(ys[0])));
                right = Math.max(right, clamp(Math.ceil(xs[0])));
                bottom = Math.max(bottom, clamp(Math.ceil(ys[0])));
            }
        }
        // The other cells of a large tile draw their own share of it.
        left = part.joins(Side.WEST) ? 0 : left;
        top = part.joins(Side.NORTH) ? 0 : top;
        right = part.joins(Side.EAST) ? samples : right;
        bottom = part.joins(Side.SOUTH) ? samples : bottom;
        return new Relief(left, top, right - left, bottom - top);
    }

    private int clamp(double sample) {
        return (int) Math.max(-MOST_OVERHANG * samples, Math.min((MOST_OVERHANG + 1) * samples, sample));
    }

    private void project(Mesh mesh, int vertex, int corner) {
        float x = mesh.get(vertex, 0);
        float z = mesh.get(vertex, 2);
        xs[corner] = (float) (pose.east(x, z) * pose.scale() + part.columns() / 2.0 - part.column()) * samples;
        ys[corner] = (float) (pose.south(x, z) * pose.scale() + part.rows() / 2.0 - part.row()) * samples;
    }

    void draw(Mesh mesh, Relief sprite) {
        Bitmap texture = mesh.texture().map(bitmaps).orElse(null);
        for (int first = 0; first < mesh.triangles() * 3; first += 3) {
            for (int corner = 0; corner < 3; corner++) {
                project(mesh, first + corner, corner);
            }
            float area = (xs[1] - xs[0]) * (ys[2] - ys[0]) - (ys[1] - ys[0]) * (xs[2] - xs[0]);
            if (Math.abs(area) > LEAST_AREA) {
                fill(mesh, first, area, texture, sprite);
            }
            if (filled > (long) MOST_LAYERS * sprite.colors.length) {
                throw new InputException("a tile's shapes and model lie over each other too many times to be drawn");
            }
        }
    }

    /** A value that changes evenly over the triangle. One that all three corners share comes out exactly. */
    private final class Slope {
        private final float base;
        private final float perX;
        private final float perY;

        Slope(Mesh mesh, int first, int field, float scale, float area) {
            base = mesh.get(first, field) * scale;
            float toSecond = mesh.get(first + 1, field) * scale - base;
            float toThird = mesh.get(first + 2, field) * scale - base;
            perX = (toSecond * (ys[2] - ys[0]) - toThird * (ys[1] - ys[0])) / area;
            perY = (toThird * (xs[1] - xs[0]) - toSecond * (xs[2] - xs[0])) / area;
        }

        float at(int x, int y) {
            return base + perX * (x + 0.5f - xs[0]) + perY * (y + 0.5f - ys[0]);
        }
    }

    private void fill(Mesh mesh, int first, float area, @Nullable Bitmap texture, Relief sprite) {
        int top = Math.max(sprite.top, Math.round(Math.min(ys[0], Math.min(ys[1], ys[2]))));
        int bottom = Math.min(sprite.top + sprite.rows, Math.round(Math.max(ys[0], Math.max(ys[1], ys[2]))));
        int lit = litColor(mesh, first);
        Slope heights = new Slope(mesh, first, 1, (float) pose.scale(), area);
        Slope u = new Slope(mesh, first, Mesh.UV, 1, area);
        Slope v = new Slope(mesh, first, Mesh.UV + 1, 1, area);
        for (int y = top; y < bottom; y++) {
            findSpan(y + 0.5f);
            int left = Math.max(sprite.left, Math.round(spanStart));
            int right = Math.min(sprite.left + sprite.width, Math.round(spanEnd));
            filled += right > left ? right - left : 0;
            int at = (y - sprite.top) * sprite.width + left - sprite.left;
            float height = heights.at(left, y);
            for (int x = left; x < right; x++, at++, height += heights.perX) {
                if (height > 0 && height >= sprite.heights[at]) {
                    sprite.heights[at] = height;
                    sprite.colors[at] = texture == null ? lit : tint(texture.at(u.at(x, y), v.at(x, y)), lit);
                }
            }
        }
    }

    /** Each edge is followed from its northern end, so that triangles which share it agree and leave no seam. */
    private void findSpan(float y) {
        spanStart = Float.MAX_VALUE;
        spanEnd = -Float.MAX_VALUE;
        for (int corner = 0; corner < 3; corner++) {
            int next = (corner + 1) % 3;
            int north = ys[corner] < ys[next] ? corner : next;
            int south = corner + next - north;
            if (ys[north] < y && y <= ys[south]) {
                float x = xs[north] + (xs[south] - xs[north]) * (y - ys[north]) / (ys[south] - ys[north]);
                spanStart = Math.min(spanStart, x);
                spanEnd = Math.max(spanEnd, x);
            }
        }
    }

    /** A level surface shows its own colour. */
    private int litColor(Mesh mesh, int first) {
        float x = mean(mesh, first, Mesh.NORMAL);
        float z = mean(mesh, first, Mesh.NORMAL + 2);
        float facing = (pose.east(x, z) + pose.south(x, z)) * SUN_ACROSS + mean(mesh, first, Mesh.NORMAL + 1) * SUN_UP;
        float light = AMBIENT
                + (1 - AMBIENT) * Math.max(0, mean(mesh, first, Mesh.NORMAL + 1) < 0 ? -facing : facing) / SUN_UP;
        int color = 0;
        for (int channel = 0; channel < 3; channel++) {
            color = color << 8 | Math.min(255, Math.round(mean(mesh, first, Mesh.COLOR + channel) * light * 255));
        }
        return color;
    }

    private static float mean(Mesh mesh, int first, int field) {
        return (mesh.get(first, field) + mesh.get(first + 1, field) + mesh.get(first + 2, field)) / 3;
    }

    private static int tint(int texel, int color) {
        int tinted = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            tinted |= (texel >> shift & 0xFF) * (color >> shift & 0xFF) / 255 << shift;
        }
        return tinted;
    }
}
