package org.biomeforge.android.draw;

import java.nio.Buffer;
import java.nio.FloatBuffer;

/** How far ARCore has come in finding the table: the latest points that it has placed in the room, and a share of the way. */
public final class ScanProgress {
    /** Floats in a point: its place in the world, and how sure that is, from 0 to 1. */
    static final int STRIDE = 4;

    private static final int MOST_POINTS = 1024;
    private static final float SHARE_WHEN_TRACKING = 0.15f;
    /** ARCore does not say how near it is to a plane, so points alone never fill the ring. */
    private static final float MOST_SHARE_FROM_POINTS = 0.75f;

    private static final float POINTS_FOR_HALF = 600;

    private final FloatBuffer points = VertexStream.floats(MOST_POINTS * STRIDE);
    private long seen;
    private boolean tracking;
    private boolean found;

    /** Takes one of ARCore's point clouds. The oldest points make way. */
    public void addPoints(FloatBuffer cloud) {
        ((Buffer) points).clear();
        for (int start = cloud.position(); start + STRIDE <= cloud.limit(); start += STRIDE) {
            for (int field = 0; field < STRIDE; field++) {
                points.put((int) (seen % MOST_POINTS) * STRIDE + field, cloud.get(start + field));
            }
            seen++;
        }
    }

    /** Points that were placed before tracking was lost may no longer lie where they did. */
    public void update(boolean isTracking, boolean hasPlane) {
        tracking = isTracking;
        found = hasPlane;
        seen = isTracking ? seen : 0;
    }

    /** From 0, before the phone knows how it moves, to 1 when a table is found. */
    public float share() {
        if (!tracking || found) {
            return tracking ? 1 : 0;
        }
        return SHARE_WHEN_TRACKING + MOST_SHARE_FROM_POINTS * seen / (seen + POINTS_FOR_HALF);
    }

    FloatBuffer points() {
        ((Buffer) points).limit((int) Math.min(seen, MOST_POINTS) * STRIDE);
        return points;
    }
}
