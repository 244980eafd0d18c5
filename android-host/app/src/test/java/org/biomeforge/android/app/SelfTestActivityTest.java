package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.robolectric.Shadows.shadowOf;

import android.os.Looper;
import android.widget.TextView;
import com.google.ar.core.ArCoreApk;
import org.biomeforge.android.fixture.DesktopDevice;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.android.controller.ActivityController;

/** The self-test's verdict and report, with AR that works, that fails and that is absent. */
public class SelfTestActivityTest extends AppTestBase {
    /** @return the verdict; the report is then on the clipboard */
    private String run() {
        try (ActivityController<SelfTestActivity> test =
                Robolectric.buildActivity(SelfTestActivity.class).setup()) {
            MapView map = test.get().findViewById(R.id.map);
            TextView verdict = test.get().findViewById(R.id.verdict);
            DesktopDevice.await(() -> {
                shadowOf(Looper.getMainLooper()).idle();
                drawOn(map).picture();
                return !verdict.getText().toString().equals("Running…");
            });
            Screenshots.keep("self-test", map, drawOn(map).picture());
            test.get().findViewById(R.id.copy).performClick();
            return verdict.getText().toString();
        }
    }

    @Test
    public void itOpensASessionDrawsTheCamerasImageAndClosesTheSession() {
        shadowOf(app).grantPermissions(CAMERA);
        assertThat(run()).as(clipboard()).isEqualTo("All steps passed.");
        assertThat(clipboard())
                .contains("(API 34)", "Start Felix", "Load a code bundle", "Draw 48x48", " fps")
                .contains("The camera's shader links", "An AR session opened");
        verify(ar.sessions().get(0), timeout(5000)).close();
    }

    @Test
    public void aSessionThatFailsIsReportedWithItsTrace() {
        shadowOf(app).grantPermissions(CAMERA);
        ar.cameraTaken = true;
        assertThat(run()).isEqualTo("A step failed.");
        assertThat(clipboard()).contains("CameraNotAvailableException", "\tat ");
    }

    @Test
    public void withNoArItSaysWhatWasNotTried() {
        ar.availability = ArCoreApk.Availability.UNSUPPORTED_DEVICE_NOT_CAPABLE;
        assertThat(run()).isEqualTo("All steps passed, but AR was not tried.");
        assertThat(clipboard()).contains("The camera's shader links", "This device cannot do AR");
    }
}
