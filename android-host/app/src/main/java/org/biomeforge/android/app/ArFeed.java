package org.biomeforge.android.app;

import com.google.ar.core.Anchor;
import com.google.ar.core.Camera;
import com.google.ar.core.Coordinates2d;
import com.google.ar.core.Frame;
import com.google.ar.core.HitResult;
import com.google.ar.core.LightEstimate;
import com.google.ar.core.Plane;
import com.google.ar.core.Session;
import com.google.ar.core.TrackingFailureReason;
import com.google.ar.core.TrackingState;
import com.google.ar.core.exceptions.CameraNotAvailableException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.biomeforge.android.draw.Painter;
import org.biomeforge.android.draw.Shot;
import org.biomeforge.android.space.Matrix;
import org.biomeforge.android.space.Stage;
import org.jspecify.annotations.Nullable;

/** Reads a running ARCore session on the GL thread: the camera, the light, the planes and the map's anchor. */
final class ArFeed {
    /** Is called on the GL thread. */
    interface Listener {
        /** @param hint a string resource, or 0 for none */
        void hintChanged(int hint);

        void placed();

        void failed(Exception failure);
    }

    private static final float NEAR_METRES = 0.05f;
    private static final float FAR_METRES = 30;

    volatile int rotation;

    private final Session session;
    private final Stage stage;
    private final Listener listener;
    private final AtomicReference<float @Nullable []> tap = new AtomicReference<>();
    private final AtomicBoolean lifted = new AtomicBoolean();
    private final Matrix pose = new Matrix();
    private final Matrix anchorToClip = new Matrix();
    private final float[] screenCorners = Painter.screenCorners();
    private final float[] light = new float[4];
    private volatile @Nullable Anchor anchor;
    private @Nullable Painter painter;
    private long geometry = -1;
    private int hint = -1;
    private boolean stopped;

    ArFeed(Session session, Stage stage, Listener listener) {
        this.session = session;
        this.stage = stage;
        this.listener = listener;
    }

    boolean isPlacing() {
        return anchor == null;
    }

    /** Anchors the map in the next frame, if that pixel shows a plane. */
    void place(float x, float y) {
        tap.set(new float[] {x, y});
    }

    /** Lets go of the anchor, so that the map can be put elsewhere. */
    void lift() {
        lifted.set(true);
    }

    /** Once this returns, the session is not touched again. */
    synchronized void stop() {
        stopped = true;
    }

    synchronized void fill(Shot shot, Painter current, int width, int height) {
        if (stopped) {
            return;
        }
        try {
            describeSurface(current, width, height);
            int next = read(session.update(), shot);
            if (next != hint) {
                hint = next;
                listener.hintChanged(next);
            }
        } catch (CameraNotAvailableException | RuntimeException failure) {
            stopped = true;
            listener.failed(failure);
        }
    }

    private void describeSurface(Painter current, int width, int height) {
        if (current != painter) {
            painter = current;
            session.setCameraTextureName(current.cameraTexture());
        }
        int turned = rotation;
        long now = (long) width << 32 | (long) height << 2 | turned;
        if (now != geometry) {
            geometry = now;
            session.setDisplayGeometry(turned, width, height);
        }
    }

    /** Returns the hint that the user now needs. */
    private int read(Frame frame, Shot shot) {
        // Until the first image, the texture holds whatever was there before.
        shot.camera = frame.getTimestamp() != 0;
        if (frame.hasDisplayGeometryChanged()) {
            frame.transformCoordinates2d(
                    Coordinates2d.OPENGL_NORMALIZED_DEVICE_COORDINATES,
                    screenCorners,
                    Coordinates2d.TEXTURE_NORMALIZED,
                    shot.cameraCorners);
        }
        float[] tapped = tap.getAndSet(null);
        Camera camera = frame.getCamera();
        if (camera.getTrackingState() != TrackingState.TRACKING) {
            stage.loseTrack();
            return hintFor(camera.getTrackingFailureReason());
        }
        camera.getProjectionMatrix(shot.worldToClip.values, 0, NEAR_METRES, FAR_METRES);
        camera.getViewMatrix(pose.values, 0);
        shot.worldToClip.times(pose);
        LightEstimate estimate = frame.getLightEstimate();
        if (estimate.getState() == LightEstimate.State.VALID) {
            estimate.getColorCorrection(light, 0);
            shot.lightBy(light);
        }
        boolean letGo = lifted.getAndSet(false);
        Anchor held = anchor;
        if (held != null && (letGo || held.getTrackingState() == TrackingState.STOPPED)) {
            held.detach();
            anchor = null;
        }
        if (anchor == null && tapped != null) {
            anchorAt(frame, tapped[0], tapped[1]);
        }
        return follow(shot);
    }

    private int follow(Shot shot) {
        Anchor held = anchor;
        if (held != null && held.getTrackingState() == TrackingState.TRACKING) {
            held.getPose().toMatrix(pose.values, 0);
            stage.track(anchorToClip.set(shot.worldToClip).times(pose));
            return 0;
        }
        stage.loseTrack();
        if (held != null) {
            return R.string.hint_lost;
        }
        for (Plane plane : session.getAllTrackables(Plane.class)) {
            if (canHoldMap(plane) && plane.getSubsumedBy() == null) {
                plane.getCenterPose().toMatrix(pose.values, 0);
                shot.surfaces.add(pose, plane.getPolygon());
            }
        }
        return shot.surfaces.isEmpty() ? R.string.hint_search : R.string.hint_place;
    }

    private void anchorAt(Frame frame, float x, float y) {
        for (HitResult hit : frame.hitTest(x, y)) {
            if (hit.getTrackable() instanceof Plane plane
                    && canHoldMap(plane)
                    && plane.isPoseInPolygon(hit.getHitPose())
                    && frame.getCamera().getPose().ty() > hit.getHitPose().ty()) {
                anchor = hit.createAnchor();
                stage.reset();
                listener.placed();
                return;
            }
        }
    }

    private static boolean canHoldMap(Plane plane) {
        return plane.getTrackingState() == TrackingState.TRACKING
                && plane.getType() == Plane.Type.HORIZONTAL_UPWARD_FACING;
    }

    private int hintFor(TrackingFailureReason reason) {
        return switch (reason) {
            case INSUFFICIENT_LIGHT -> R.string.hint_dark;
            case EXCESSIVE_MOTION -> R.string.hint_fast;
            case INSUFFICIENT_FEATURES -> R.string.hint_plain;
            case CAMERA_UNAVAILABLE -> R.string.hint_camera;
            case BAD_STATE -> R.string.hint_broken;
            default -> anchor == null ? R.string.hint_search : R.string.hint_lost;
        };
    }
}
