package org.biomeforge.android.draw;

import java.util.Arrays;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.api.map.Cell;
import org.jspecify.annotations.Nullable;

/** All that one frame shows. The GL thread keeps one and fills it anew each time. */
public final class FrameState {
    /** The brightness that ARCore reports for a scene of middle grey. */
    private static final float MIDDLE_GREY = 0.466f;
    /** The map must stay readable in a dark room, and keep its colours in the sun. */
    private static final float LEAST_EXPOSURE = 0.55f;

    private static final float MOST_EXPOSURE = 1.15f;

    public final Matrix4 mapToClip = new Matrix4();
    public final Matrix4 worldToClip = new Matrix4();
    public final PlaneMesh planes = new PlaneMesh();
    /** Where the screen's corners lie in the camera's image, in the order of {@link FrameRenderer#screenCorners}. */
    public final float[] cameraCorners = new float[8];

    /** Null while there is no map, or it is not known where it stands. */
    public @Nullable RenderModel model;

    public @Nullable Cell selected;
    public boolean grid;
    /** Whether the camera's image is behind the map. Otherwise a plain backdrop is. */
    public boolean camera;

    final float[] light = {1, 1, 1};

    /** Takes back all that AR adds. */
    public void clear() {
        camera = false;
        planes.clear();
        Arrays.fill(light, 1);
    }

    /** @param correction ARCore's estimate of the light: scales for red, green and blue, then the mean brightness */
    public void lightBy(float[] correction) {
        float exposure = Math.max(LEAST_EXPOSURE, Math.min(MOST_EXPOSURE, correction[3] / MIDDLE_GREY));
        for (int channel = 0; channel < light.length; channel++) {
            light[channel] = correction[channel] * exposure;
        }
    }
}
