package org.biomeforge.android.app;

import android.media.Image;
import com.google.ar.core.Camera;
import com.google.ar.core.Coordinates2d;
import com.google.ar.core.Frame;
import com.google.ar.core.LightEstimate;
import com.google.ar.core.Plane;
import com.google.ar.core.PointCloud;
import com.google.ar.core.Session;
import com.google.ar.core.TrackingFailureReason;
import com.google.ar.core.TrackingState;
import com.google.ar.core.exceptions.CameraNotAvailableException;
import com.google.ar.core.exceptions.NotYetAvailableException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.biomeforge.android.draw.FrameRenderer;
import org.biomeforge.android.draw.FrameState;
import org.biomeforge.android.draw.RoomDepth;
import org.biomeforge.android.draw.RoomLight;
import org.biomeforge.android.draw.ScanProgress;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Viewport;
import org.jspecify.annotations.Nullable;

/** Reads a running ARCore session on the GL thread: the camera, the light, the depth and the planes. */
final class ArFrameReader {
    /** Is called on the GL thread. */
    interface Listener {
        /** @param hint a string resource, or 0 for none */
        void hintChanged(int hint);

        /** @param message a string resource */
        void tell(int message);

        void failed(Exception failure);
    }

    private static final float NEAR_METRES = 0.05f;
    private static final float FAR_METRES = 30;

    final ArFeatures features;
    volatile int rotation;
    volatile boolean followsMarker;

    private final Session session;
    private final Viewport viewport;
    private final Listener listener;
    private final ArPlacement placement;
    private final AtomicReference<float @Nullable []> tap = new AtomicReference<>();
    private final AtomicBoolean lifted = new AtomicBoolean();
    private final Matrix4 pose = new Matrix4();
    private final float[] screenCorners = FrameRenderer.screenCorners();
    private final float[] colorCorrection = new float[4];
    private final RoomDepth depth = new RoomDepth();
    private final ScanProgress scan = new ScanProgress();
    private long depthTime = -1;
    private long pointsTime = -1;
    private boolean wasAnInch;
    private @Nullable FrameRenderer frameRenderer;
    private int lastRotation = -1;
    private int lastWidth;
    private int lastHeight;
    private int hint = -1;
    private boolean stopped;

    ArFrameReader(Session session, ArFeatures features, Viewport viewport, Listener listener) {
        this.features = features;
        placement = new ArPlacement(viewport, features, listener::tell);
        this.session = session;
        this.viewport = viewport;
        this.listener = listener;
    }

    boolean isPlacing() {
        return !placement.isPlaced();
    }

    /** Anchors the map in the next frame, if that pixel shows a table. */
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
            showScan(state, false);
            return hintFor(camera.getTrackingFailureReason());
        }
        camera.getProjectionMatrix(state.worldToClip.values, 0, NEAR_METRES, FAR_METRES);
        camera.getViewMatrix(pose.values, 0);
        state.worldToClip.times(pose);
        readLight(frame.getLightEstimate(), state.light);
        if (lifted.getAndSet(false)) {
            placement.lift();
        }
        placement.dropIfStopped();
        placement.watchMarker(frame, features.marker && followsMarker);
        if (isPlacing() && tapped != null) {
            placement.placeAt(frame, tapped[0], tapped[1]);
        }
        if (placement.follow(state.worldToClip)) {
            return showMap(frame, state);
        }
        return isPlacing() ? search(frame, state) : R.string.hint_lost;
    }

    private void readLight(LightEstimate estimate, RoomLight light) {
        if (estimate.getState() != LightEstimate.State.VALID) {
            return;
        }
        if (features.hdrLight) {
            light.estimate(
                    estimate.getEnvironmentalHdrMainLightDirection(),
                    estimate.getEnvironmentalHdrMainLightIntensity(),
                    estimate.getEnvironmentalHdrAmbientSphericalHarmonics());
        } else {
            estimate.getColorCorrection(colorCorrection, 0);
            light.tintBy(colorCorrection);
        }
    }

    private int showMap(Frame frame, FrameState state) {
        boolean isAnInch = viewport.isAnInchACell();
        if (isAnInch && !wasAnInch && !viewport.isOnMarker()) {
            listener.tell(R.string.ar_snapped);
        }
        wasAnInch = isAnInch;
        // At a guessed distance, the map may lie under the table, which would then hide it.
        if (placement.isGuessed()) {
            return R.string.hint_guessed;
        }
        state.depth = features.depth && readDepth(frame) ? depth : null;
        return 0;
    }

    /** Says whether there is an image. There is none until the phone has moved a little. */
    private boolean readDepth(Frame frame) {
        try (Image image = frame.acquireDepthImage16Bits()) {
            if (image.getTimestamp() != depthTime) {
                depthTime = image.getTimestamp();
                Image.Plane pixels = image.getPlanes()[0];
                depth.copy(pixels.getBuffer(), image.getWidth(), image.getHeight(), pixels.getRowStride());
            }
            return true;
        } catch (NotYetAvailableException | IllegalStateException none) {
            // The second is thrown if the user has just turned depth off, on the other thread.
            return false;
        }
    }

    private int search(Frame frame, FrameState state) {
        for (Plane plane : session.getAllTrackables(Plane.class)) {
            if (ArPlacement.canHoldMap(plane) && plane.getSubsumedBy() == null) {
                plane.getCenterPose().toMatrix(pose.values, 0);
                state.planes.add(pose, plane.getPolygon());
            }
        }
        try (PointCloud cloud = frame.acquirePointCloud()) {
            if (cloud.getTimestamp() != pointsTime) {
                pointsTime = cloud.getTimestamp();
                scan.addPoints(cloud.getPoints());
            }
        }
        showScan(state, true);
        if (placement.seesLeaningMarker()) {
            return R.string.hint_marker_leans;
        }
        if (!state.planes.isEmpty()) {
            return R.string.hint_place;
        }
        return features.instantPlacement ? R.string.hint_search_or_tap : R.string.hint_search;
    }

    private void showScan(FrameState state, boolean isTracking) {
        scan.update(isTracking, !state.planes.isEmpty());
        state.scan = isPlacing() ? scan : null;
    }

    private int hintFor(TrackingFailureReason reason) {
        return switch (reason) {
            case INSUFFICIENT_LIGHT -> R.string.hint_dark;
            case EXCESSIVE_MOTION -> R.string.hint_fast;
            case INSUFFICIENT_FEATURES -> R.string.hint_plain;
            case CAMERA_UNAVAILABLE -> R.string.hint_camera;
            case BAD_STATE -> R.string.hint_broken;
            default -> isPlacing() ? R.string.hint_search : R.string.hint_lost;
        };
    }
}
