package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyFloat;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.when;

import com.google.ar.core.Anchor;
import com.google.ar.core.ArCoreApk;
import com.google.ar.core.Camera;
import com.google.ar.core.Config;
import com.google.ar.core.Frame;
import com.google.ar.core.HitResult;
import com.google.ar.core.LightEstimate;
import com.google.ar.core.Plane;
import com.google.ar.core.Pose;
import com.google.ar.core.Session;
import com.google.ar.core.TrackingFailureReason;
import com.google.ar.core.TrackingState;
import com.google.ar.core.exceptions.CameraNotAvailableException;
import com.google.ar.core.exceptions.UnsupportedConfigurationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.SimulatedRoom;
import org.mockito.MockedConstruction;
import org.mockito.MockedStatic;
import org.mockito.stubbing.Answer;

/** ARCore, played from a script in a made-up {@link SimulatedRoom}. A session objects to the misuses that a real one does. */
final class ScriptedAr implements AutoCloseable {
    final ArCoreApk apk = mock(ArCoreApk.class);
    final Config config = mock(Config.class);
    final List<Anchor> anchors = new ArrayList<>();

    ArCoreApk.Availability availability = ArCoreApk.Availability.SUPPORTED_INSTALLED;
    TrackingFailureReason trouble = TrackingFailureReason.NONE;
    TrackingState anchorState = TrackingState.TRACKING;
    boolean planeFound;
    boolean cameraTaken;
    float brightness = 0.466f;
    boolean running;
    /** The light's direction is toward it, in the world. */
    float[] lamp = {-0.5f, 0.8f, 0.33f};

    boolean refusesHdrLight;
    /** Depth, instant placement, points and the marker. */
    final ScriptedSensors sensors;

    private final MockedStatic<ArCoreApk> service = mockStatic(ArCoreApk.class);
    private final MockedConstruction<Session> sessions =
            mockConstruction(Session.class, (session, context) -> script(session));
    private final Plane plane = mock(Plane.class);
    private final Frame frame = mock(Frame.class);
    private final Supplier<Mesa> mesa;
    private SimulatedRoom room = new SimulatedRoom(1, 1);
    private int texture;
    private Object lightMode = Config.LightEstimationMode.DISABLED;
    private boolean stale;
    private boolean reshaped;

    ScriptedAr(Supplier<Mesa> mesa) {
        this.mesa = mesa;
        service.when(ArCoreApk::getInstance).thenReturn(apk);
        when(apk.checkAvailability(any())).then(call -> availability);
        when(plane.getTrackingState()).thenReturn(TrackingState.TRACKING);
        when(plane.getType()).thenReturn(Plane.Type.HORIZONTAL_UPWARD_FACING);
        when(plane.getCenterPose()).thenReturn(Pose.IDENTITY);
        when(plane.getPolygon()).then(call -> SimulatedRoom.polygon());
        when(plane.isPoseInPolygon(any()))
                .then(call -> Math.hypot(
                                call.<Pose>getArgument(0).tx(),
                                call.<Pose>getArgument(0).tz())
                        < 0.25);
        when(config.setLightEstimationMode(any())).then(call -> {
            lightMode = call.getArgument(0);
            return config;
        });
        sensors = new ScriptedSensors(frame, () -> room, this::anchorAt);
        scriptFrame();
    }

    List<Session> sessions() {
        return sessions.constructed();
    }

    private void script(Session session) throws CameraNotAvailableException {
        when(session.getConfig()).thenReturn(config);
        when(session.isDepthModeSupported(Config.DepthMode.AUTOMATIC)).then(call -> sensors.hasDepth);
        doAnswer(call -> {
                    if (refusesHdrLight && lightMode == Config.LightEstimationMode.ENVIRONMENTAL_HDR) {
                        throw new UnsupportedConfigurationException();
                    }
                    return null;
                })
                .when(session)
                .configure(config);
        when(session.getAllTrackables(Plane.class)).then(call -> planeFound ? List.of(plane) : List.of());
        doAnswer(call -> running = hasCamera()).when(session).resume();
        doAnswer(call -> running = false).when(session).pause();
        doAnswer(call -> {
                    texture = call.getArgument(0);
                    return stale = true;
                })
                .when(session)
                .setCameraTextureName(anyInt());
        doAnswer(call -> {
                    room = new SimulatedRoom(call.getArgument(1), call.getArgument(2));
                    return stale = true;
                })
                .when(session)
                .setDisplayGeometry(anyInt(), anyInt(), anyInt());
        when(session.update()).then(call -> {
            assertThat(running && hasCamera())
                    .as("whether the session runs when it is updated")
                    .isTrue();
            assertThat(texture).as("the camera's texture").isPositive();
            reshaped = stale;
            if (stale) {
                mesa.get().feed(texture, room.picture());
                stale = false;
            }
            return frame;
        });
    }

    private boolean hasCamera() throws CameraNotAvailableException {
        if (cameraTaken) {
            throw new CameraNotAvailableException();
        }
        return true;
    }

    private void scriptFrame() {
        Camera camera = mock(Camera.class);
        when(camera.getTrackingState())
                .then(call -> trouble == TrackingFailureReason.NONE ? TrackingState.TRACKING : TrackingState.PAUSED);
        when(camera.getTrackingFailureReason()).then(call -> trouble);
        when(camera.getPose()).thenReturn(Pose.makeTranslation(0, 0.7f, 0.65f));
        doAnswer(fill(0, () -> room.projection.values))
                .when(camera)
                .getProjectionMatrix(any(), eq(0), anyFloat(), anyFloat());
        doAnswer(fill(0, () -> room.view.values)).when(camera).getViewMatrix(any(), eq(0));
        LightEstimate light = mock(LightEstimate.class);
        when(light.getState()).thenReturn(LightEstimate.State.VALID);
        doAnswer(fill(0, () -> new float[] {1, 1, 1, brightness})).when(light).getColorCorrection(any(), eq(0));
        when(light.getEnvironmentalHdrMainLightDirection()).then(call -> lamp);
        when(light.getEnvironmentalHdrMainLightIntensity()).then(call -> hdr(3, 2.4f));
        when(light.getEnvironmentalHdrAmbientSphericalHarmonics()).then(call -> hdr(27, 1.4f));
        when(frame.getCamera()).thenReturn(camera);
        when(frame.getLightEstimate()).thenReturn(light);
        when(frame.getTimestamp()).thenReturn(1L);
        when(frame.hasDisplayGeometryChanged()).then(call -> reshaped);
        doAnswer(fill(3, SimulatedRoom::corners))
                .when(frame)
                .transformCoordinates2d(any(), any(float[].class), any(), any(float[].class));
        when(frame.hitTest(anyFloat(), anyFloat())).then(call -> room
                .under(call.<Float>getArgument(0), call.<Float>getArgument(1))
                .filter(spot -> planeFound)
                .map(spot -> hit(Pose.makeTranslation((float) spot.x(), 0, (float) spot.z())))
                .stream()
                .toList());
    }

    /** White light in the first three numbers. They are all 0 unless that mode is on. */
    private float[] hdr(int length, float inUsualRoom) {
        float[] values = new float[length];
        boolean isOn = lightMode == Config.LightEstimationMode.ENVIRONMENTAL_HDR;
        Arrays.fill(values, 0, 3, isOn ? inUsualRoom * (float) Math.pow(brightness / 0.466, 2.2) : 0);
        return values;
    }

    private static Answer<Void> fill(int argument, Supplier<float[]> values) {
        return call -> {
            System.arraycopy(values.get(), 0, call.getArgument(argument), 0, values.get().length);
            return null;
        };
    }

    private Anchor anchorAt(Supplier<Pose> pose) {
        Anchor anchor = mock(Anchor.class);
        when(anchor.getPose()).then(call -> pose.get());
        when(anchor.getTrackingState()).then(call -> anchorState);
        anchors.add(anchor);
        return anchor;
    }

    private HitResult hit(Pose pose) {
        HitResult hit = mock(HitResult.class);
        when(hit.getTrackable()).thenReturn(plane);
        when(hit.getHitPose()).thenReturn(pose);
        when(hit.createAnchor()).then(call -> anchorAt(() -> pose));
        return hit;
    }

    @Override
    public void close() {
        sensors.close();
        sessions.close();
        service.close();
    }
}
