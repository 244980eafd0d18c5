package org.biomeforge.android.draw;

import org.biomeforge.android.space.Matrix4;
import org.jspecify.annotations.Nullable;

/** All that one frame shows. The GL thread keeps one and fills it anew each time. */
public final class FrameState {
    public final Matrix4 mapToClip = new Matrix4();
    public final Matrix4 worldToClip = new Matrix4();
    public final PlaneMesh planes = new PlaneMesh();
    public final RoomLight light = new RoomLight();
    /** Where the screen's corners lie in the camera's image, in the order of {@link FrameRenderer#screenCorners}. */
    public final float[] cameraCorners = new float[8];

    /** Null while there is no map, or it is not known where it stands. */
    public @Nullable RenderModel model;

    public Marks marks = Marks.NONE;
    public boolean grid;
    /** Whether the camera's image is behind the map. Otherwise a plain backdrop is. */
    public boolean camera;

    /** Null unless real things are to hide the map. */
    public @Nullable RoomDepth depth;

    /** Null unless a table is being looked for. */
    public @Nullable ScanProgress scan;

    /** Takes back all that AR adds, but for the light, which lasts from one estimate to the next. */
    public void clear() {
        camera = false;
        planes.clear();
        depth = null;
        scan = null;
    }
}
