package org.biomeforge.gltf.internal;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.json.Fields;
import org.jspecify.annotations.Nullable;

/** One part of a model's mesh, with its material, as the vertices of our meshes. */
final class Primitive {
    private final int mode;
    private final Accessor positions;
    private final @Nullable Accessor indices;
    private final @Nullable Accessor normals;
    private final @Nullable Accessor colors;
    private final @Nullable Accessor coordinates;
    private final double[] tint;
    private final MaterialReader.Surface surface;

    Primitive(GltfFile file, Fields json) {
        Fields attributes = json.object("attributes");
        surface = file.surface(json);
        mode = json.whole("mode", Gltf.TRIANGLES);
        positions = new Accessor(file, attributes.whole("POSITION"), 3);
        indices = optional(file, json, "indices", 1);
        normals = optional(file, attributes, "NORMAL", 3);
        colors = optional(file, attributes, "COLOR_0", 3);
        coordinates = optional(file, attributes, "TEXCOORD_" + surface.coordinateSet(), 2);
        tint = surface.material().color().toArray();
    }

    private static @Nullable Accessor optional(GltfFile file, Fields owner, String key, int components) {
        return owner.has(key) ? new Accessor(file, owner.whole(key), components) : null;
    }

    Material material() {
        return surface.material();
    }

    /** Points and lines have none. */
    int triangles() {
        int corners = indices == null ? positions.count : indices.count;
        return switch (mode) {
            case Gltf.TRIANGLES -> corners / 3;
            case Gltf.TRIANGLE_STRIP, Gltf.TRIANGLE_FAN -> Math.max(0, corners - 2);
            default -> 0;
        };
    }

    private int vertex(int triangle, int corner) {
        int at =
                switch (mode) {
                    case Gltf.TRIANGLE_STRIP -> triangle + (triangle % 2 == 0 || corner == 0 ? corner : 3 - corner);
                    case Gltf.TRIANGLE_FAN -> corner == 0 ? 0 : triangle + corner;
                    default -> triangle * 3 + corner;
                };
        return indices == null ? at : (int) indices.get(at, 0);
    }

    float[] vertices(Transform transform) {
        FloatBuffer out = FloatBuffer.allocate(triangles() * 3 * Mesh.STRIDE);
        int[] order = transform.mirrors() ? new int[] {0, 2, 1} : new int[] {0, 1, 2};
        for (int triangle = 0; triangle < triangles(); triangle++) {
            int[] corners = {vertex(triangle, order[0]), vertex(triangle, order[1]), vertex(triangle, order[2])};
            double[][] points = new double[3][];
            Arrays.setAll(points, corner -> transform.point(positions.vector(corners[corner])));
            double[] flat = Transform.cross(
                    Transform.combine(points[0], points[1], points[2], new double[] {-1, 1, 0}),
                    Transform.combine(points[0], points[1], points[2], new double[] {-1, 0, 1}));
            for (int corner = 0; corner < 3; corner++) {
                Arrays.stream(points[corner]).forEach(value -> out.put((float) value));
                putUnit(out, normals == null ? flat : transform.normal(normals.vector(corners[corner])));
                putSurface(out, corners[corner]);
            }
        }
        return out.array();
    }

    private static void putUnit(FloatBuffer out, double[] vector) {
        double length = Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
        for (int axis = 0; axis < 3; axis++) {
            out.put(length > 0 ? (float) (vector[axis] / length) : axis % 2);
        }
    }

    private void putSurface(FloatBuffer out, int vertex) {
        for (int channel = 0; channel < 3; channel++) {
            out.put(LinearColor.toSrgb(tint[channel] * (colors == null ? 1 : colors.get(vertex, channel))));
        }
        double u = coordinates == null ? 0 : coordinates.get(vertex, 0);
        double v = coordinates == null ? 0 : coordinates.get(vertex, 1);
        out.put((float) surface.baked().u(u, v));
        out.put((float) surface.baked().v(u, v));
    }
}
