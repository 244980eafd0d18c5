package org.biomeforge.png.internal;

import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.Placement;
import org.biomeforge.scene.shapes.TileOutline;

/** Draws placed meshes from above into the sprite of one cell, lit from the north-west. */
final class Rasterizer {
    /** How far, in cells, a tile may reach over its neighbours. */
    static final int MOST_OVERHANG = 2;

    private static final float SUN_ACROSS = -0.46f;
    private static final float SUN_UP = 0.76f;
    private static final float AMBIENT = 0.5f;

    /** How many times over triangles may cover a sprite. The most shapes that a tile can have, each two deep, fit. */
    private static final int MOST_LAYERS = 2 * Look.MOST_SHAPES + 256;

    private final Part part;
    private final boolean hex;

    /** Nothing at this height or below is seen. */
    private final float floor;

    private final int samples;
    private final BitmapCache bitmaps;
    private final double scale;
    private final Vec3 east;
    private final Vec3 south;

    /** Where the tile's middle is, in cells from the corner of the square round this cell's middle. */
    private final Vec3 origin;

    private final Triangle triangle = new Triangle();
    private long filled;

    Rasterizer(Placement placement, Piece piece, Topology topology, int samples, BitmapCache bitmaps) {
        this.samples = samples;
        this.bitmaps = bitmaps;
        part = piece.part();
        hex = topology.isHex();
        floor = piece.lookOrPlain().hasGround() ? 0 : Relief.EMPTY;
        scale = placement.scale();
        east = placement.east();
        south = placement.south();
        Part upright = TileOutline.uprightPart(piece, topology);
        Vec3 cell = TileOutline.of(piece, topology).middle(upright.column(), upright.row());
        origin = new Vec3(0.5, 0.5, 0).plus(east.times(-cell.x())).plus(south.times(-cell.y()));
    }

    /**
     * An empty sprite just large enough for the meshes.
     *
     * @param margin how far the ground reaches beyond the cell's square, or -1 if the sprite is to hold no ground
     */
    Relief spriteFor(List<Mesh> meshes, int margin) {
        int left = margin < 0 ? samples / 2 : -margin;
        int top = left;
        int right = margin < 0 ? left : samples + margin;
        int bottom = right;
        for (Mesh mesh : meshes) {
            for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
                left = Math.min(left, clamp(Math.floor(x(mesh, vertex))));
                top = Math.min(top, clamp(Math.floor(y(mesh, vertex))));
                right = Math.max(right, clamp(Math.ceil(x(mesh, vertex))));
                bottom = Math.max(bottom, clamp(Math.ceil(y(mesh, vertex))));
            }
        }
        if (!hex) {
            // The other cells of a large tile draw their own share of it.
            left = part.column() > 0 ? 0 : left;
            top = part.row() > 0 ? 0 : top;
            right = part.column() < part.columns() - 1 ? samples : right;
            bottom = part.row() < part.rows() - 1 ? samples : bottom;
        }
        return new Relief(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    }

    private int clamp(double sample) {
        return (int) Math.max(-MOST_OVERHANG * samples, Math.min((MOST_OVERHANG + 1) * samples, sample));
    }

    private float x(Mesh mesh, int vertex) {
        return (float) ((mesh.get(vertex, 0) * east.x() + mesh.get(vertex, 2) * south.x()) * scale + origin.x())
                * samples;
    }

    private float y(Mesh mesh, int vertex) {
        return (float) ((mesh.get(vertex, 0) * east.y() + mesh.get(vertex, 2) * south.y()) * scale + origin.y())
                * samples;
    }

    /** Walls are seen edge on. Faces that look down are kept, since a model's leaf may have only one. */
    void draw(Mesh mesh, Relief sprite) {
        MaterialShader surface = new MaterialShader(mesh.material(), bitmaps);
        for (int first = 0; first < mesh.triangles() * 3; first += 3) {
            for (int corner = 0; corner < 3; corner++) {
                triangle.set(corner, x(mesh, first + corner), y(mesh, first + corner));
            }
            if (triangle.begin()) {
                fill(mesh, first, surface, sprite);
            }
            if (filled > (long) MOST_LAYERS * sprite.colors.length) {
                throw new InputException("a tile's shapes and model lie over each other too many times to be drawn");
            }
        }
    }

    private void fill(Mesh mesh, int first, MaterialShader surface, Relief sprite) {
        int bottom = Math.min(sprite.top + sprite.rows, triangle.bottom());
        int lit = mesh.material().isUnlit() ? Triangle.color(mesh, first, 1) : litColor(mesh, first);
        boolean bare = surface.isBare();
        Triangle.Slope heights = triangle.slope(mesh, first, 1, (float) scale);
        Triangle.Slope u = triangle.slope(mesh, first, Mesh.UV, 1);
        Triangle.Slope v = triangle.slope(mesh, first, Mesh.UV + 1, 1);
        for (int y = Math.max(sprite.top, triangle.top()); y < bottom; y++) {
            triangle.findSpan(y);
            int left = Math.max(sprite.left, triangle.spanStart());
            int right = Math.min(sprite.left + sprite.width, triangle.spanEnd());
            filled += right > left ? right - left : 0;
            int at = (y - sprite.top) * sprite.width + left - sprite.left;
            float height = heights.at(left, y);
            for (int x = left; x < right; x++, at++) {
                if (height > floor && height >= sprite.heights[at]) {
                    if (bare) {
                        sprite.heights[at] = height;
                        sprite.colors[at] = lit;
                    } else {
                        sprite.put(at, height, surface.at(u.at(x, y), v.at(x, y), lit));
                    }
                }
                height += heights.perX();
            }
        }
    }

    /** A level surface shows its own colour. */
    private int litColor(Mesh mesh, int first) {
        float x = Triangle.mean(mesh, first, Mesh.NORMAL);
        float up = Triangle.mean(mesh, first, Mesh.NORMAL + 1);
        float z = Triangle.mean(mesh, first, Mesh.NORMAL + 2);
        float eastward = (float) (x * east.x() + z * south.x());
        float southward = (float) (x * east.y() + z * south.y());
        float facing = (eastward + southward) * SUN_ACROSS + up * SUN_UP;
        return Triangle.color(mesh, first, AMBIENT + (1 - AMBIENT) * Math.max(0, up < 0 ? -facing : facing) / SUN_UP);
    }
}
