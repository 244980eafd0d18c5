package org.biomeforge.png.internal.oblique;

import org.biomeforge.api.look.Vec3;

/** Turns a band's samples into pixels: sunlight, cast shadows, and darkening in creases. */
final class Shading {
    /** Samples along the side of a pixel. */
    static final int SMOOTHING = 2;

    /** What is left of red, green and blue out of the sun. Shade is bluish, as under an open sky. */
    private static final float[] SHADE = {0.72f, 0.73f, 0.82f};

    private static final float[] SUNLIGHT = {0.44f, 0.40f, 0.25f};
    private static final float CREASE_DARKNESS = 0.3f;

    /** In cells. */
    private static final double CREASE_REACH = 0.16;

    /** How many of the shadow map's samples a surface may lie behind it, which is its rounding, and still be lit. */
    private static final float SHADOW_TOLERANCE = 3.2f;

    private final Camera camera;
    private final Camera sun;
    private final DepthBuffer shadows;
    private final int reach;

    /** Where the sun sees what the camera sees at its origin, and at one step across, down and nearer. */
    private final Vec3 origin;

    private final Vec3 across;
    private final Vec3 down;
    private final Vec3 nearer;

    Shading(Camera camera, Camera sun, SceneRasterizer.Subject subject) {
        this.camera = camera;
        this.sun = sun;
        shadows = new DepthBuffer(sun.width(), sun.height(), false);
        shadows.clear(0);
        subject.drawWith(new SceneRasterizer(sun, sun.toward()), shadows);
        reach = (int) Math.max(2, CREASE_REACH * camera.scale());
        origin = sun.project(camera.unproject(Vec3.ZERO));
        across = sun.projectStep(camera.right().times(1 / camera.scale()));
        down = sun.projectStep(camera.down().times(1 / camera.scale()));
        nearer = sun.projectStep(camera.toward());
    }

    /** How many samples above and below a row it looks. */
    int reach() {
        return reach;
    }

    /** The ARGB of the pixel whose first sample is at a place in the band. */
    int pixel(DepthBuffer band, int left, int top) {
        float red = 0;
        float green = 0;
        float blue = 0;
        int covered = 0;
        for (int sample = 0; sample < SMOOTHING * SMOOTHING; sample++) {
            int x = left + sample % SMOOTHING;
            int row = top + sample / SMOOTHING;
            float near = band.at(x, row);
            if (near != DepthBuffer.NOTHING) {
                int color = band.colors[row * band.width + x];
                float sunlight = color >>> 24 == 0 ? 0 : (color >>> 24) / 255f * lit(x, band.top + row, near);
                float open = 1 - CREASE_DARKNESS * crease(band, x, row, sample);
                red += (color >> 16 & 0xFF) * (SHADE[0] + SUNLIGHT[0] * sunlight) * open;
                green += (color >> 8 & 0xFF) * (SHADE[1] + SUNLIGHT[1] * sunlight) * open;
                blue += (color & 0xFF) * (SHADE[2] + SUNLIGHT[2] * sunlight) * open;
                covered++;
            }
        }
        if (covered == 0) {
            return 0;
        }
        int alpha = 255 * covered / (SMOOTHING * SMOOTHING);
        return alpha << 24 | channel(red / covered) << 16 | channel(green / covered) << 8 | channel(blue / covered);
    }

    private static int channel(float value) {
        return Math.min(255, Math.round(value));
    }

    /** How much of the sun reaches a sample, blended among the four nearest samples of the shadow map. */
    private float lit(int x, int y, float near) {
        double sunX = origin.x() + across.x() * (x + 0.5) + down.x() * (y + 0.5) + nearer.x() * near - 0.5;
        double sunY = origin.y() + across.y() * (x + 0.5) + down.y() * (y + 0.5) + nearer.y() * near - 0.5;
        double sunNear = origin.z() + across.z() * (x + 0.5) + down.z() * (y + 0.5) + nearer.z() * near;
        double nearestLit = sunNear + SHADOW_TOLERANCE / sun.scale();
        int column = (int) Math.floor(sunX);
        int row = (int) Math.floor(sunY);
        double right = sunX - column;
        double lower = sunY - row;
        return (float) ((shadows.at(column, row) <= nearestLit ? (1 - right) * (1 - lower) : 0)
                + (shadows.at(column + 1, row) <= nearestLit ? right * (1 - lower) : 0)
                + (shadows.at(column, row + 1) <= nearestLit ? (1 - right) * lower : 0)
                + (shadows.at(column + 1, row + 1) <= nearestLit ? right * lower : 0));
    }

    /** From 0 on an even slope to 1 deep in a corner. Each sample of a pixel looks a different distance. */
    private float crease(DepthBuffer band, int x, int row, int sample) {
        int step = Math.max(1, reach * (sample + 1) / (SMOOTHING * SMOOTHING));
        float here = band.at(x, row);
        float run = (float) (step / camera.scale());
        return (hollow(here, band.at(x - step, row), band.at(x + step, row), run)
                        + hollow(here, band.at(x, row - step), band.at(x, row + step), run))
                / 2;
    }

    /** How far a sample lies behind the middle of two others. Something far in front is no part of its corner. */
    private static float hollow(float here, float before, float after, float run) {
        float depth = (before / 2 + after / 2 - here) / run;
        return depth < 0.05f || depth > 4 ? 0 : Math.min(1, depth);
    }
}
