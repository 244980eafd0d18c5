package org.biomeforge.scene.shapes;

import java.util.Arrays;
import java.util.List;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;

/** Collects flat-shaded faces, given in map axes (z up) and clockwise seen from outside. */
final class MeshBuilder {
    private static final double LEAST_AREA = 1e-9;

    private float[] vertices = new float[64 * Mesh.STRIDE];
    private int size;

    /** A triangle with no area is left out. */
    void triangle(Vec3 a, Vec3 b, Vec3 c, int color) {
        Vec3 u = b.plus(a.times(-1));
        Vec3 v = c.plus(a.times(-1));
        Vec3 normal =
                new Vec3(u.y() * v.z() - u.z() * v.y(), u.z() * v.x() - u.x() * v.z(), u.x() * v.y() - u.y() * v.x());
        double length = Math.sqrt(normal.x() * normal.x() + normal.y() * normal.y() + normal.z() * normal.z());
        if (length > LEAST_AREA) {
            Vec3 unit = normal.times(1 / length);
            vertex(a, unit, color);
            vertex(c, unit, color);
            vertex(b, unit, color);
        }
    }

    /** Walls that hang down from a clockwise outline. */
    void skirt(List<Vec3> outline, double depth, int color) {
        Vec3 down = new Vec3(0, 0, -depth);
        for (int corner = 0; corner < outline.size(); corner++) {
            Vec3 from = outline.get(corner);
            Vec3 to = outline.get((corner + 1) % outline.size());
            triangle(from.plus(down), to.plus(down), from, color);
            triangle(to.plus(down), to, from, color);
        }
    }

    private void vertex(Vec3 at, Vec3 normal, int color) {
        if (size == vertices.length) {
            vertices = Arrays.copyOf(vertices, size * 2);
        }
        put(at, 0);
        put(normal, Mesh.NORMAL);
        for (int channel = 0; channel < 3; channel++) {
            vertices[size + Mesh.COLOR + channel] = (color >> 16 - 8 * channel & 0xFF) / 255f;
        }
        size += Mesh.STRIDE;
    }

    private void put(Vec3 vector, int field) {
        vertices[size + field] = (float) vector.x();
        vertices[size + field + 1] = (float) vector.z();
        vertices[size + field + 2] = (float) vector.y();
    }

    /** The mesh, or none if there are no triangles. */
    List<Mesh> build() {
        return size == 0 ? List.of() : List.of(new Mesh(Arrays.copyOf(vertices, size), null));
    }
}
