package org.biomeforge.android.draw;

import org.biomeforge.android.space.Ray.Point;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.scene.Pose;

/** A mesh, and one place where it stands. */
record Placed(LodMesh mesh, float east, float height, float south, Pose pose, boolean fogged) {
    static final Pose UPRIGHT = new Pose(Orientation.UPRIGHT, 1);

    /** As the map's vertex shader reads it: one texel. */
    static final int INTS = 4;

    private static final int HEIGHT_STEPS = 2048;
    private static final int SCALE_STEPS = 256;
    private static final int SCALE_BITS = 12;

    /** For a mesh that is in the axes of the map. */
    static Placed atOrigin(LodMesh mesh) {
        return new Placed(mesh, 0, 0, 0, UPRIGHT, false);
    }

    /** @param facing in the axes of the map */
    LodMesh.Run run(int level, int facing) {
        if (facing == Facing.ANY) {
            return mesh.run(level, facing);
        }
        float alongX = pose.east(1, 0) * Facing.east(facing) + pose.south(1, 0) * Facing.south(facing);
        float alongZ = pose.east(0, 1) * Facing.east(facing) + pose.south(0, 1) * Facing.south(facing);
        return mesh.run(level, Facing.toward(alongX, alongZ));
    }

    private Point turned(Point direction) {
        float x = (float) direction.x();
        float z = (float) direction.z();
        return new Point(pose.east(x, z), direction.y(), pose.south(x, z));
    }

    private Point onMap(Point point) {
        return new Point(east, height, south).plus(turned(point), pose.scale());
    }

    Bounds bounds() {
        return Bounds.between(onMap(mesh.bounds.least()), onMap(mesh.bounds.most()));
    }

    /** One of its mesh's triangles, where it stands and with its fog. */
    Triangle onMap(Triangle triangle) {
        Triangle moved = triangle.map(corner -> new Vertex(
                onMap(corner.position()),
                turned(corner.normal()),
                fogged ? Colors.fogged(corner.rgb()) : corner.rgb(),
                corner.u(),
                corner.v()));
        return pose.orientation().mirrored() ? moved.reversed() : moved;
    }

    void pack(int[] into, int start, int firstTriangle) {
        int scale = (int) Math.min((1 << SCALE_BITS) - 1, Math.round(pose.scale() * SCALE_STEPS));
        int flags = pose.orientation().rotation() / 90 | (pose.orientation().mirrored() ? 4 : 0) | (fogged ? 8 : 0);
        into[start] = Float.floatToRawIntBits(east);
        into[start + 1] = Float.floatToRawIntBits(south);
        into[start + 2] = Math.round(height * HEIGHT_STEPS) << SCALE_BITS | scale;
        into[start + 3] = firstTriangle << 4 | flags;
    }
}
