package org.biomeforge.android.draw;

import org.biomeforge.android.space.Ray.Point;
import org.biomeforge.api.look.Mesh;

/** A corner of a triangle. Its colour is sRGB. */
record Vertex(Point position, Point normal, int rgb, float u, float v) {
    /** As the map's vertex shader reads it: two texels of four. */
    static final int INTS = 8;

    static Vertex of(Mesh mesh, int index) {
        return new Vertex(
                point(mesh, index, 0),
                point(mesh, index, Mesh.NORMAL),
                Colors.of(point(mesh, index, Mesh.COLOR).times(Colors.FULL)),
                mesh.get(index, Mesh.UV),
                mesh.get(index, Mesh.UV + 1));
    }

    private static Point point(Mesh mesh, int index, int field) {
        return new Point(mesh.get(index, field), mesh.get(index, field + 1), mesh.get(index, field + 2));
    }

    Vertex movedTo(Point other) {
        return new Vertex(other, normal, rgb, u, v);
    }

    /** @param error how far, in cells, its surface may be from the true one */
    void pack(int[] into, int start, int material, double error) {
        into[start] = Float.floatToRawIntBits((float) position.x());
        into[start + 1] = Float.floatToRawIntBits((float) position.y());
        into[start + 2] = Float.floatToRawIntBits((float) position.z());
        into[start + 3] = (int) (Math.min(1, error) * Colors.FULL) << 24 | rgb;
        into[start + 4] = tenBits(normal.x()) << 20 | tenBits(normal.y()) << 10 | tenBits(normal.z());
        into[start + 5] = Float.floatToRawIntBits(u);
        into[start + 6] = Float.floatToRawIntBits(v);
        into[start + 7] = material;
    }

    private static int tenBits(double signed) {
        return (int) Math.round(511 * (1 + Math.max(-1, Math.min(1, signed))));
    }
}
