package org.biomeforge.android.space;

import java.util.Optional;

/** How the map stands before the eye, on the 3D table or in AR. Fingers move it while the GL thread reads it. */
public final class Viewport {
    /** The depth, in cells, of the plinth that a scene stands on. */
    public static final double PLINTH = 0.3;

    /** In metres. */
    public static final double INCH = 0.0254;

    /** How far a drag across the screen's shorter side swings the camera. */
    private static final double RADIANS_A_SCREEN = 2.6;

    private final OrbitViewpoint orbit = new OrbitViewpoint();
    private final AnchoredViewpoint anchored = new AnchoredViewpoint();
    private final Matrix4 scratch = new Matrix4();
    private Viewpoint viewpoint = orbit;
    private boolean tracked;
    private int width = 1;
    private int height = 1;
    private MapBounds bounds = new MapBounds(1, 1, 0);

    /** In pixels. */
    public synchronized void resize(int screenWidth, int screenHeight) {
        width = Math.max(1, screenWidth);
        height = Math.max(1, screenHeight);
        orbit.shape(width / (double) height);
    }

    /** A map of another size is shown whole. */
    public synchronized void hold(MapBounds map) {
        if (!map.equals(bounds)) {
            bounds = map;
            orbit.reset();
        }
    }

    public synchronized void useAr(boolean inAr) {
        viewpoint = inAr ? anchored : orbit;
        anchored.onMarker &= inAr;
        tracked = false;
    }

    /** Takes back all moves, turns and zooms. */
    public synchronized void reset() {
        orbit.reset();
        anchored.reset();
    }

    /** Says whether the anchor is the middle of the printed marker, from which fingers cannot move the map. */
    public synchronized void useMarker(boolean onMarker) {
        anchored.onMarker = onMarker && viewpoint == anchored;
    }

    public synchronized boolean isOnMarker() {
        return anchored.onMarker;
    }

    /** In AR, sizes the map for miniatures. The maps that follow it keep that size of cell. */
    public synchronized void snapToInch() {
        anchored.snap();
    }

    public synchronized boolean isAnInchACell() {
        return viewpoint == anchored && anchored.cellSize(bounds) == INCH;
    }

    /** Says where the anchor is in this frame. */
    public synchronized void track(Matrix4 anchorToClip) {
        anchored.anchorToClip.set(anchorToClip);
        tracked = true;
    }

    /** Hides the map while it is not known where its anchor is. */
    public synchronized void loseTrack() {
        tracked = false;
    }

    /** Sets the matrix that takes cells to clip space, and says whether the map is to be seen. */
    public synchronized boolean project(Matrix4 mapToClip) {
        viewpoint.project(mapToClip, bounds);
        return viewpoint == orbit || tracked;
    }

    /** The ray through a pixel, in cells; empty while the map is not to be seen. */
    public synchronized Optional<Ray> ray(float x, float y) {
        return project(scratch)
                ? Optional.of(Ray.through(scratch, 2.0 * x / width - 1, 1 - 2.0 * y / height))
                : Optional.empty();
    }

    /** One finger swings the camera round the table, and drags the map in AR. */
    public synchronized void drag(Drag motion) {
        if (viewpoint == orbit) {
            double perPixel = RADIANS_A_SCREEN / Math.min(width, height);
            orbit.turn((motion.fromX() - motion.toX()) * perPixel);
            orbit.tilt((motion.toY() - motion.fromY()) * perPixel);
        } else {
            pinch(motion, 1, 0);
        }
    }

    /** Scales the map and turns it clockwise, keeping under the fingers the spot that was between them. */
    public synchronized void pinch(Drag middle, double scale, double twist) {
        if (!project(scratch) || anchored.onMarker) {
            return;
        }
        Optional<Ray.Point> grabbed = ray(middle.fromX(), middle.fromY()).flatMap(Ray::ground);
        viewpoint.zoom(scale, bounds);
        viewpoint.turn(twist);
        Optional<Ray.Point> reached = ray(middle.toX(), middle.toY()).flatMap(Ray::ground);
        if (grabbed.isPresent() && reached.isPresent()) {
            Ray.Point shift = reached.get().minus(grabbed.get());
            viewpoint.slide(shift.x(), shift.z(), bounds);
        }
    }
}
