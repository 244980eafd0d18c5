package org.biomeforge.android.app;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyFloat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.when;

import android.media.Image;
import com.google.ar.core.Anchor;
import com.google.ar.core.AugmentedImage;
import com.google.ar.core.AugmentedImageDatabase;
import com.google.ar.core.Frame;
import com.google.ar.core.HitResult;
import com.google.ar.core.InstantPlacementPoint;
import com.google.ar.core.PointCloud;
import com.google.ar.core.Pose;
import com.google.ar.core.TrackingState;
import com.google.ar.core.exceptions.NotYetAvailableException;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.biomeforge.android.fixture.SimulatedRoom;
import org.mockito.MockedConstruction;

/** The parts of {@link ScriptedAr} that go beyond planes: points, depth, instant placement and the printed marker. */
final class ScriptedSensors implements AutoCloseable {
    final MockedConstruction<AugmentedImageDatabase> databases = mockConstruction(AugmentedImageDatabase.class);

    boolean hasDepth;
    boolean depthReady = true;
    boolean placesInstantly;
    boolean instantPointSettled;
    Optional<Pose> marker = Optional.empty();
    boolean markerInView = true;
    /** Images and point clouds that are acquired and not yet closed. ARCore has only a few to give. */
    int unreleased;

    private final Random random = new Random(1);
    private final Supplier<SimulatedRoom> room;
    private final Function<Supplier<Pose>, Anchor> anchors;
    private long time;

    ScriptedSensors(Frame frame, Supplier<SimulatedRoom> room, Function<Supplier<Pose>, Anchor> anchors) {
        this.room = room;
        this.anchors = anchors;
        scriptPoints(frame);
        scriptDepth(frame);
        scriptInstantPlacement(frame);
        scriptMarker(frame);
    }

    private void scriptPoints(Frame frame) {
        PointCloud cloud = mock(PointCloud.class);
        when(cloud.getTimestamp()).then(call -> time);
        when(cloud.getPoints()).then(call -> {
            FloatBuffer points = FloatBuffer.allocate(4 * 150);
            while (points.hasRemaining()) {
                points.put(new float[] {
                    0.15f * (float) random.nextGaussian(), 0, 0.25f * (float) random.nextGaussian(), random.nextFloat()
                });
            }
            return points.flip();
        });
        doAnswer(call -> unreleased--).when(cloud).close();
        when(frame.acquirePointCloud()).then(call -> acquired(cloud));
    }

    private Object acquired(Object resource) {
        time++;
        unreleased++;
        return resource;
    }

    private void scriptDepth(Frame frame) {
        Image.Plane plane = mock(Image.Plane.class);
        when(plane.getBuffer()).then(call -> room.get().depthWithHand());
        when(plane.getRowStride()).thenReturn(SimulatedRoom.DEPTH_BYTES_A_ROW);
        Image image = mock(Image.class);
        when(image.getWidth()).thenReturn(SimulatedRoom.DEPTH_COLUMNS);
        when(image.getHeight()).thenReturn(SimulatedRoom.DEPTH_ROWS);
        when(image.getTimestamp()).then(call -> time);
        when(image.getPlanes()).thenReturn(new Image.Plane[] {plane});
        doAnswer(call -> unreleased--).when(image).close();
        try {
            when(frame.acquireDepthImage16Bits()).then(call -> {
                if (!depthReady) {
                    throw new NotYetAvailableException();
                }
                return acquired(image);
            });
        } catch (NotYetAvailableException notByAMock) {
            throw new AssertionError(notByAMock);
        }
    }

    /** The point has a heading of its own, as ARCore's may. */
    private void scriptInstantPlacement(Frame frame) {
        InstantPlacementPoint point = mock(InstantPlacementPoint.class);
        when(point.getTrackingMethod())
                .then(call -> instantPointSettled
                        ? InstantPlacementPoint.TrackingMethod.FULL_TRACKING
                        : InstantPlacementPoint.TrackingMethod.SCREENSPACE_WITH_APPROXIMATE_DISTANCE);
        Pose askew = Pose.makeRotation(0, 0.6f, 0, 0.8f);
        HitResult hit = mock(HitResult.class);
        when(hit.getTrackable()).thenReturn(point);
        when(hit.getHitPose()).thenReturn(askew);
        when(hit.createAnchor()).then(call -> anchors.apply(() -> askew));
        when(frame.hitTestInstantPlacement(anyFloat(), anyFloat(), anyFloat()))
                .then(call -> placesInstantly ? List.of(hit) : List.of());
    }

    private void scriptMarker(Frame frame) {
        AugmentedImage image = mock(AugmentedImage.class);
        when(image.getTrackingState()).thenReturn(TrackingState.TRACKING);
        when(image.getTrackingMethod())
                .then(call -> markerInView
                        ? AugmentedImage.TrackingMethod.FULL_TRACKING
                        : AugmentedImage.TrackingMethod.LAST_KNOWN_POSE);
        when(image.getCenterPose()).then(call -> marker.orElseThrow());
        when(image.createAnchor(any())).then(call -> anchors.apply(() -> marker.orElseThrow()));
        when(frame.getUpdatedTrackables(AugmentedImage.class))
                .then(call -> marker.isPresent() ? List.of(image) : List.of());
    }

    @Override
    public void close() {
        databases.close();
    }
}
