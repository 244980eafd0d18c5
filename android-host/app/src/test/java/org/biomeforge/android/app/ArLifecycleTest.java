package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.robolectric.Shadows.shadowOf;

import android.content.pm.PackageManager;
import android.provider.Settings;
import android.view.Surface;
import android.widget.CheckBox;
import com.google.ar.core.ArCoreApk;
import com.google.ar.core.Config;
import com.google.ar.core.Session;
import com.google.ar.core.TrackingFailureReason;
import com.google.ar.core.TrackingState;
import com.google.ar.core.exceptions.UnavailableException;
import com.google.ar.core.exceptions.UnavailableUserDeclinedInstallationException;
import java.awt.image.BufferedImage;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.space.Matrix4;
import org.junit.Test;
import org.mockito.Mockito;
import org.robolectric.shadows.ShadowDisplay;

/** The ways in which AR starts, stops and fails. */
public class ArLifecycleTest extends AppTestBase {
    private void launchPlaced() {
        shadowOf(app).grantPermissions(CAMERA);
        ar.planeFound = true;
        launch();
        frame();
        tap(360, 760);
    }

    private void assertOnTable() {
        assertThat(top().<CheckBox>findViewById(R.id.ar).isChecked() || ar.running)
                .isFalse();
        press(R.id.place);
        tap(pixelOf(openCell()));
        assertThat(map().story().objects()).hasSize(1);
    }

    private boolean isMapSeen() {
        frame();
        return view().viewport.project(new Matrix4());
    }

    @Test
    public void withNoCameraItIsATableAndAsksForNothing() {
        shadowOf(app.getPackageManager()).setSystemFeature(PackageManager.FEATURE_CAMERA_ANY, false);
        launch();
        assertThat(shadowOf(activity()).getLastRequestedPermission()).isNull();
        assertThat(top().findViewById(R.id.ar).isShown()).isFalse();
        assertOnTable();
    }

    @Test
    public void aRefusedCameraIsNotAskedForAgainUntilTheUserWantsAr() {
        launch();
        answerPermission(false);
        assertThat(text(R.id.notice)).startsWith("Without the camera");
        lifecycle.recreate();
        assertThat(shadowOf(activity()).getLastRequestedPermission()).isNull();
        settle();
        assertOnTable();
        shadowOf(app).clearNextStartedActivities();
        press(R.id.ar);
        answerPermission(false);
        press(android.R.id.button1);
        assertThat(shadowOf(activity()).getNextStartedActivity().getAction())
                .isEqualTo(Settings.ACTION_APPLICATION_DETAILS_SETTINGS);
    }

    @Test
    public void anInterruptedRequestIsNoRefusalSoTheNextLaunchAsksAgain() {
        launch();
        endPermissionRequest();
        assertThat(text(R.id.notice)).contains("interrupted");
        lifecycle.recreate();
        settle();
        answerPermission(true);
        assertThat(ar.running).isTrue();
    }

    @Test
    public void arCoreIsInstalledOnlyWhenAskedForAndARefusalStands() throws UnavailableException {
        shadowOf(app).grantPermissions(CAMERA);
        ar.availability = ArCoreApk.Availability.SUPPORTED_NOT_INSTALLED;
        when(ar.apk.requestInstall(any(), eq(true))).thenReturn(ArCoreApk.InstallStatus.INSTALL_REQUESTED);
        when(ar.apk.requestInstall(any(), eq(false))).thenThrow(new UnavailableUserDeclinedInstallationException());
        launch();
        verify(ar.apk, never()).requestInstall(any(), anyBoolean());
        press(R.id.ar);
        lifecycle.pause().resume().pause().resume();
        settle();
        verify(ar.apk, times(1)).requestInstall(any(), eq(true));
        assertThat(text(R.id.notice)).contains("Google Play Services for AR");

        press(R.id.ar);
        lifecycle.pause();
        ar.availability = ArCoreApk.Availability.SUPPORTED_INSTALLED;
        lifecycle.resume();
        assertThat(ar.running).isTrue();
    }

    @Test
    public void itWaitsWhileArCoreIsStillChecking() {
        shadowOf(app).grantPermissions(CAMERA);
        ar.availability = ArCoreApk.Availability.UNKNOWN_CHECKING;
        launch();
        assertThat(ar.sessions()).isEmpty();
        ar.availability = ArCoreApk.Availability.SUPPORTED_INSTALLED;
        settle();
        assertThat(ar.running).isTrue();
        verify(ar.config).setPlaneFindingMode(Config.PlaneFindingMode.HORIZONTAL);
    }

    @Test
    public void theSessionFollowsPausesALostContextAndAHalfTurn() {
        launchPlaced();
        Session session = ar.sessions().get(0);
        BufferedImage before = frame();
        lifecycle.pause();
        assertThat(ar.running).isFalse();
        loseContext();
        lifecycle.resume();
        assertThat(Mesa.difference(frame(), before)).isZero();
        verify(session, times(2)).setCameraTextureName(anyInt());
        shadowOf(ShadowDisplay.getDefaultDisplay()).setRotation(Surface.ROTATION_180);
        settle();
        frame();
        verify(session).setDisplayGeometry(Surface.ROTATION_180, 720, 1520);
        press(R.id.ar);
        verify(session, Mockito.timeout(5000)).close();
        assertOnTable();
    }

    @Test
    public void lostTrackingHidesTheMapAndSaysWhatToDo() {
        launchPlaced();
        BufferedImage bright = frame();
        ar.brightness = 0.3f;
        assertThat(Mesa.difference(frame(), bright)).isGreaterThan(0.1);
        ar.trouble = TrackingFailureReason.INSUFFICIENT_LIGHT;
        assertThat(isMapSeen()).isFalse();
        assertThat(text(R.id.hint)).contains("too dark");
        ar.trouble = TrackingFailureReason.NONE;
        assertThat(isMapSeen()).isTrue();
        assertThat(text(R.id.hint)).isEmpty();
        ar.anchorState = TrackingState.STOPPED;
        assertThat(isMapSeen()).isFalse();
        assertThat(text(R.id.hint)).startsWith("Tap the surface");
        ar.anchorState = TrackingState.TRACKING;
        tap(360, 760);
        menu(R.id.reset_view);
        assertThat(isMapSeen()).isFalse();
        assertThat(ar.anchors).hasSize(2).allSatisfy(anchor -> verify(anchor).detach());
    }

    @Test
    public void losingTheCameraLeadsBackToTheTable() {
        launchPlaced();
        ar.cameraTaken = true;
        frame();
        assertThat(text(R.id.notice)).startsWith("The camera is not available");
        press(R.id.ar);
        assertOnTable();
    }
}
