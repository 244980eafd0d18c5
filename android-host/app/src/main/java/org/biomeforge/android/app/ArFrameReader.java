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
import org.biomeforge.android.draw.FrameRenderer;
import org.biomeforge.android.draw.FrameState;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Viewport;
import org.jspecify.annotations.Nullable;

/** Reads a running ARCore session on the GL thread: the camera, the light, the planes and the map's anchor. */
final class ArFrameReader {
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
    private final Viewport viewport;
    private final Listener listener;
    private final AtomicReference<float @Nullable []> tap = new AtomicReference<>();
    private final AtomicBoolean lifted = new AtomicBoolean();
    private final Matrix4 pose = new Matrix4();
    private final Matrix4 anchorToClip = new Matrix4();
    private final float[] screenCorners = FrameRenderer.screenCorners();
    private final float[] light = new float[4];
    private volatile @Nullable Anchor anchor;
    private @Nullable FrameRenderer frameRenderer;
    private int lastRotation = -1;
    private int lastWidth;
    private int lastHeight;
    private int hint = -1;
    private boolean stopped;

    ArFrameReader(Session session, Viewport viewport, Listener listener) {
        this.session = session;
        this.viewport = viewport;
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

    synchronized void fill(FrameState state, FrameRenderer current, int width, int height) {
        if (stopped) {
            return;
        }
        try {
            describeSurface(current, width, height);
            int next = read(session.update(), state);
            if (next != hint) {
                hint = next;
                listener.hintChanged(next);
            }
        } catch (CameraNotAvailableException | RuntimeException failure) {
            stopped = true;
            listener.failed(failure);
        }
    }

    private void describeSurface(FrameRenderer current, int width, int height) {
        if (current != frameRenderer) {
            frameRenderer = current;
            session.setCameraTextureName(current.cameraTexture());
        }
        int turned = rotation;
        if (turned != lastRotation || width != lastWidth || height != lastHeight) {
            lastRotation = turned;
            lastWidth = width;
            lastHeight = height;
            session.setDisplayGeometry(turned, width, height);
        }
    }

    /** Returns the hint that the user now needs. */
    private int read(Frame frame, FrameState state) {
        // Until the first image, the texture holds whatever was there before.
        state.camera = frame.getTimestamp() != 0;
        if (frame.hasDisplayGeometryChanged()) {
            frame.transformCoordinates2d(
                    Coordinates2d.OPENGL_NORMALIZED_DEVICE_COORDINATES,
                    screenCorners,
                    Coordinates2d.TEXTURE_NORMALIZED,
                    state.cameraCorners);
        }
        float[] tapped = tap.getAndSet(null);
        Camera camera = frame.getCamera();
        if (camera.getTrackingState() != TrackingState.TRACKING) {
            viewport.loseTrack();
            return hintFor(camera.getTrackingFailureReason());
        }
        camera.getProjectionMatrix(state.worldToClip.values, 0, NEAR_METRES, FAR_METRES);
        camera.getViewMatrix(pose.values, 0);
        state.worldToClip.times(pose);
        LightEstimate estimate = frame.getLightEstimate();
        if (estimate.getState() == LightEstimate.State.VALID) {
            estimate.getColorCorrection(light, 0);
            state.lightBy(light);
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
        return follow(state);
    }

    private int follow(FrameState state) {
        Anchor held = anchor;
        if (held != null && held.getTrackingState() == TrackingState.TRACKING) {
            held.getPose().toMatrix(pose.values, 0);
            viewport.track(anchorToClip.set(state.worldToClip).times(pose));
            return 0;
        }
        viewport.loseTrack();
        if (held != null) {
            return R.string.hint_lost;
        }
        for (Plane plane : session.getAllTrackables(Plane.class)) {
            if (canHoldMap(plane) && plane.getSubsumedBy() == null) {
                plane.getCenterPose().toMatrix(pose.values, 0);
                state.planes.add(pose, plane.getPolygon());
            }
        }
        return state.planes.isEmpty() ? R.string.hint_search : R.string.hint_place;
    }

    private void anchorAt(Frame frame, float x, float y) {
        for (HitResult hit : frame.hitTest(x, y)) {
            if (hit.getTrackable() instanceof Plane plane
                    && canHoldMap(plane)
                    && plane.isPoseInPolygon(hit.getHitPose())
                    && frame.getCamera().getPose().ty() > hit.getHitPose().ty()) {
                anchor = hit.createAnchor();
                viewport.reset();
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
