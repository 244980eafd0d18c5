package org.biomeforge.android.app;

import static android.Manifest.permission.CAMERA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.robolectric.Shadows.shadowOf;

import com.google.ar.core.Config;
import com.google.ar.core.Pose;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.SampleMaps;
import org.biomeforge.android.fixture.SimulatedRoom;
import org.biomeforge.android.space.Drag;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Ray;
import org.biomeforge.android.space.Viewport;
import org.junit.Test;

/** Depth, instant placement, the room's light, the search and the printed marker, each with its fallback. */
public class ArFeaturesTest extends AppTestBase {
    private void launchInAr() {
        shadowOf(app).grantPermissions(CAMERA);
        launch();
        awaitMarker();
    }

    private void awaitMarker() {
        DesktopDevice.await(() -> {
            settle();
            return view().renderer.frameReader.features.marker;
        });
        frame();
    }

    /** Where a corner of the map's plinth stands on the made-up table. */
    private Ray.Point onTable(double east, double south) {
        float[] pixel =
                SampleMaps.pixel(view().viewport, view().getWidth(), view().getHeight(), east, -Viewport.PLINTH, south);
        return new SimulatedRoom(view().getWidth(), view().getHeight())
                .under(pixel[0], pixel[1])
                .orElseThrow();
    }

    @Test
    public void aPlainTableTakesTheMapAtOnceAndAHandHidesItWhenItsDistanceIsKnown() {
        ar.sensors.hasDepth = true;
        ar.sensors.placesInstantly = true;
        launchInAr();
        BufferedImage early = frame();
        assertThat(Mesa.difference(frame(), early))
                .as("more points, and a fuller ring")
                .isPositive();
        assertThat(text(R.id.hint)).endsWith("just tap it.");
        screenshot("ar-scanning");
        tap(360, 760);
        BufferedImage guessed = frame();
        assertThat(text(R.id.hint)).contains("size is a guess");
        assertThat(onTable(map().width(), 0).z())
                .as("it faces the user")
                .isCloseTo(onTable(0, 0).z(), within(1e-3));
        ar.sensors.instantPointSettled = true;
        ar.sensors.depthReady = false;
        assertThat(Mesa.difference(frame(), guessed)).isZero();
        assertThat(text(R.id.hint)).isEmpty();
        ar.sensors.depthReady = true;
        assertThat(Mesa.difference(frame(), guessed, 2)).isBetween(0.005, 0.1);
        assertThat(ar.sensors.unreleased).isZero();

        menu(R.id.ar_occlusion);
        verify(ar.config).setDepthMode(Config.DepthMode.DISABLED);
        assertThat(Mesa.difference(frame(), guessed)).isZero();
        ar.lamp = new float[] {0.5f, 0.8f, -0.33f};
        assertThat(Mesa.difference(frame(), guessed)).isGreaterThan(0.02);
        menu(R.id.ar_inch);
        frame();
        assertThat(onTable(10, 0).minus(onTable(0, 0)).length()).isCloseTo(0.254, within(1e-3));
        assertThat(text(R.id.notice)).contains("an inch");
    }

    @Test
    public void aPhoneWithNoDepthOrHdrLightStillMatchesTheRoomsBrightness() {
        ar.refusesHdrLight = true;
        ar.planeFound = true;
        launchInAr();
        tap(360, 760);
        BufferedImage bright = frame();
        ar.brightness = 0.3f;
        assertThat(Mesa.difference(frame(), bright)).isGreaterThan(0.1);
        verify(ar.config, never()).setDepthMode(any());
    }

    @Test
    public void theMarkerGivesTheMapOnePlaceAtAnInchACellWhichARestartFindsAgain() {
        ar.planeFound = true;
        launchInAr();
        verify(ar.sensors.databases.constructed().get(0)).addImage(any(), any(), eq(0.1778f));
        ar.sensors.marker = Optional.of(Pose.makeRotation(0.6f, 0, 0, 0.8f));
        frame();
        assertThat(text(R.id.hint)).startsWith("Lay the marker flat");
        tap(360, 760);

        // A quarter turn to the left, so that its top is to the west.
        Pose flat = Pose.makeTranslation(0.3f, 0, 0).compose(Pose.makeRotation(0, 0.70711f, 0, 0.70711f));
        ar.sensors.marker = Optional.of(flat);
        BufferedImage aligned = frame();
        assertThat(text(R.id.notice)).startsWith("The map is on the marker");
        screenshot("ar-marker");
        Ray.Point nearEdge = onTable(map().width() / 2.0, map().height());
        assertThat(nearEdge.minus(new Ray.Point(0.3 - 4.25 * 0.0254, 0, 0)).length())
                .isLessThan(1e-3);
        assertThat(nearEdge.x()
                        - onTable(map().width() / 2.0, map().height() - 10).x())
                .isCloseTo(0.254, within(1e-3));
        view().viewport.pinch(new Drag(300, 700, 400, 800), 2, 1);
        assertThat(Mesa.difference(frame(), aligned)).isZero();

        lifecycle.recreate();
        awaitMarker();
        assertThat(Mesa.difference(frame(), aligned)).isZero();
        menu(R.id.reset_view);
        frame();
        assertThat(view().viewport.project(new Matrix4()))
                .as("taken off the marker while it is in view")
                .isFalse();
        ar.sensors.markerInView = false;
        frame();
        ar.sensors.markerInView = true;
        assertThat(Mesa.difference(frame(), aligned)).isZero();
        menu(R.id.ar_marker);
        frame();
        assertThat(text(R.id.hint)).startsWith("Tap the surface");
    }
}
