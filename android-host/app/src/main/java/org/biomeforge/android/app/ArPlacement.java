package org.biomeforge.android.app;

import com.google.ar.core.Anchor;
import com.google.ar.core.AugmentedImage;
import com.google.ar.core.Frame;
import com.google.ar.core.HitResult;
import com.google.ar.core.InstantPlacementPoint;
import com.google.ar.core.Plane;
import com.google.ar.core.Pose;
import com.google.ar.core.TrackingState;
import java.util.function.IntConsumer;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Viewport;
import org.jspecify.annotations.Nullable;

/** Holds the map's anchor, on the GL thread: on a plane, at a guessed distance on a plain table, or on the printed marker. */
final class ArPlacement {
    /** How far a table is from the phone of somebody who sits at it. */
    private static final float GUESSED_METERS = 0.6f;

    /** The cosine of about 25°. A marker that leans further is in somebody's hand or on a screen. */
    private static final float LEAST_UPWARD = 0.9f;

    private final Viewport viewport;
    private final ArFeatures features;
    private final IntConsumer messages;
    private final Matrix4 pose = new Matrix4();
    private final Matrix4 anchorToClip = new Matrix4();
    private volatile @Nullable Anchor anchor;
    private @Nullable InstantPlacementPoint instantPoint;
    /** ARCore promises no heading for an instant point, so the map keeps the one in which it was put down. */
    private double instantHeading;

    private boolean markerInView;
    private boolean markerLeans;
    /** After the map is taken off the marker, it stays off until the marker has left the view. */
    private boolean markerDeclined;

    /** @param messages takes string resources */
    ArPlacement(Viewport viewport, ArFeatures features, IntConsumer messages) {
        this.viewport = viewport;
        this.features = features;
        this.messages = messages;
    }

    boolean isPlaced() {
        return anchor != null;
    }

    /** Whether the map's distance, and so its size, is still a guess. */
    boolean isGuessed() {
        return instantPoint != null
                && instantPoint.getTrackingMethod() != InstantPlacementPoint.TrackingMethod.FULL_TRACKING;
    }

    boolean seesLeaningMarker() {
        return markerInView && markerLeans;
    }

    void lift() {
        markerDeclined = markerInView;
        drop();
    }

    void dropIfStopped() {
        Anchor held = anchor;
        if (held != null && held.getTrackingState() == TrackingState.STOPPED) {
            drop();
        }
    }

    private void drop() {
        Anchor held = anchor;
        if (held != null) {
            held.detach();
        }
        anchor = null;
        instantPoint = null;
        viewport.useMarker(false);
    }

    /** Moves the map to the marker when that is plainly seen. Its anchor then follows the marker by itself. */
    void watchMarker(Frame frame, boolean wanted) {
        if (!wanted) {
            markerInView = false;
            if (viewport.isOnMarker()) {
                drop();
            }
            return;
        }
        for (AugmentedImage image : frame.getUpdatedTrackables(AugmentedImage.class)) {
            markerInView = image.getTrackingState() == TrackingState.TRACKING
                    && image.getTrackingMethod() == AugmentedImage.TrackingMethod.FULL_TRACKING;
            markerDeclined &= markerInView;
            if (markerInView && !markerDeclined && !viewport.isOnMarker()) {
                moveTo(image);
            }
        }
    }

    private void moveTo(AugmentedImage marker) {
        Pose middle = marker.getCenterPose();
        markerLeans = middle.getYAxis()[1] < LEAST_UPWARD;
        if (!markerLeans) {
            drop();
            anchor = marker.createAnchor(middle);
            viewport.useMarker(true);
            messages.accept(R.string.ar_on_marker);
        }
    }

    /** A plane is exact, so it comes first. */
    void placeAt(Frame frame, float x, float y) {
        Pose eye = frame.getCamera().getPose();
        for (HitResult hit : frame.hitTest(x, y)) {
            if (hit.getTrackable() instanceof Plane plane
                    && canHoldMap(plane)
                    && plane.isPoseInPolygon(hit.getHitPose())
                    && eye.ty() > hit.getHitPose().ty()) {
                placeOn(hit);
                return;
            }
        }
        if (!features.instantPlacement) {
            return;
        }
        for (HitResult hit : frame.hitTestInstantPlacement(x, y, GUESSED_METERS)) {
            if (hit.getTrackable() instanceof InstantPlacementPoint point) {
                Pose spot = hit.getHitPose();
                instantHeading = Math.atan2(spot.tx() - eye.tx(), eye.tz() - spot.tz());
                instantPoint = point;
                placeOn(hit);
                return;
            }
        }
    }

    private void placeOn(HitResult hit) {
        anchor = hit.createAnchor();
        viewport.reset();
        messages.accept(R.string.ar_placed);
    }

    static boolean canHoldMap(Plane plane) {
        return plane.getTrackingState() == TrackingState.TRACKING
                && plane.getType() == Plane.Type.HORIZONTAL_UPWARD_FACING;
    }

    /** Tells the viewport where the anchor is, and says whether that is known. */
    boolean follow(Matrix4 worldToClip) {
        Anchor held = anchor;
        if (held == null || held.getTrackingState() != TrackingState.TRACKING) {
            viewport.loseTrack();
            return false;
        }
        held.getPose().toMatrix(pose.values, 0);
        // Only the heading is kept: a marker that is thought to lean by a degree would lift a map's far side by an
        // inch.
        float[] matrix = pose.values;
        double heading =
                instantPoint != null ? instantHeading : Math.atan2(matrix[2] - matrix[8], matrix[0] + matrix[10]);
        viewport.track(anchorToClip
                .set(worldToClip)
                .move(matrix[12], matrix[13], matrix[14])
                .turn(heading));
        return true;
    }
}
