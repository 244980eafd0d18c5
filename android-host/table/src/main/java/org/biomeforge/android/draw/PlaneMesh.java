package org.biomeforge.android.draw;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import org.biomeforge.android.space.Matrix4;

/** The planes that the map could be put on, as triangles to highlight. Any beyond its room are left out. */
public final class PlaneMesh {
    /** Floats in a vertex: its place in the world, then its distance in metres from the plane's rim. */
    static final int STRIDE = 4;

    private static final int MOST_TRIANGLES = 2048;

    private final FloatBuffer vertices = VertexStream.floats(MOST_TRIANGLES * 3 * STRIDE);
    private int floats;

    public void clear() {
        floats = 0;
    }

    public boolean isEmpty() {
        return floats == 0;
    }

    /** @param polygon the x and z of each corner of a convex outline, in the plane's own axes */
    public void add(Matrix4 planeToWorld, FloatBuffer polygon) {
        int corners = polygon.limit() / 2;
        if (corners < 3 || floats + corners * 3 * STRIDE > vertices.capacity()) {
            return;
        }
        ((Buffer) vertices).clear();
        float middleX = 0;
        float middleZ = 0;
        for (int corner = 0; corner < corners; corner++) {
            middleX += polygon.get(2 * corner) / corners;
            middleZ += polygon.get(2 * corner + 1) / corners;
        }
        for (int corner = 0; corner < corners; corner++) {
            int next = (corner + 1) % corners;
            float x = polygon.get(2 * corner);
            float z = polygon.get(2 * corner + 1);
            float alongX = polygon.get(2 * next) - x;
            float alongZ = polygon.get(2 * next + 1) - z;
            double inward = Math.abs(alongX * (middleZ - z) - alongZ * (middleX - x))
                    / Math.max(1e-6, Math.hypot(alongX, alongZ));
            put(planeToWorld, middleX, middleZ, (float) inward);
            put(planeToWorld, x, z, 0);
            put(planeToWorld, x + alongX, z + alongZ, 0);
        }
    }

    private void put(Matrix4 planeToWorld, float x, float z, float fromRim) {
        for (int axis = 0; axis < 3; axis++) {
            vertices.put(floats++, (float) planeToWorld.apply(axis, x, 0, z));
        }
        vertices.put(floats++, fromRim);
    }

    FloatBuffer vertices() {
        ((Buffer) vertices).limit(floats);
        return vertices;
    }
}
