package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.graphics.ImageFormat;
import android.graphics.RectF;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.media.Image;
import android.media.ImageReader;
import android.os.Handler;
import android.os.Looper;
import android.util.Size;
import android.view.Surface;
import android.view.TextureView;
import android.widget.TextView;
import java.nio.ByteBuffer;
import org.biomeforge.android.fixture.SampleCodes;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.ArgumentCaptor;
import org.mockito.MockedStatic;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowContextImpl;
import org.robolectric.util.ReflectionHelpers;

/** The scanner, with a mocked camera whose images hold real QR codes. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 34, application = DesktopApp.class, qualifiers = "w360dp-h760dp-xhdpi")
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public class ScanTest {
    private static final String LINK = "http://192.168.1.5:8420/players?token=Zk3-aQ_9xLm0PqRsTuVw1A"
            + "#pin=9420.47DEQpj8HBSa-_TImW-5JCeuQeRkm5NMpJWZG3hSuFU";

    private final CameraManager cameras = mock(CameraManager.class);
    private final CameraDevice device = mock(CameraDevice.class);
    private final ImageReader images = mock(ImageReader.class, RETURNS_DEEP_STUBS);
    private ActivityController<ScanActivity> screen;

    @Before
    public void fitTwoCameras() throws Exception {
        StreamConfigurationMap streams = mock(StreamConfigurationMap.class);
        when(streams.getOutputSizes(ImageFormat.YUV_420_888))
                .thenReturn(new Size[] {new Size(4000, 3000), new Size(1280, 720), new Size(320, 240)});
        CameraCharacteristics back = mock(CameraCharacteristics.class);
        when(back.get(CameraCharacteristics.LENS_FACING)).thenReturn(CameraCharacteristics.LENS_FACING_BACK);
        when(back.get(CameraCharacteristics.SENSOR_ORIENTATION)).thenReturn(90);
        when(back.get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP)).thenReturn(streams);
        when(cameras.getCameraIdList()).thenReturn(new String[] {"front", "back"});
        when(cameras.getCameraCharacteristics("front")).thenReturn(mock(CameraCharacteristics.class));
        when(cameras.getCameraCharacteristics("back")).thenReturn(back);
    }

    private void start() {
        screen = Robolectric.buildActivity(ScanActivity.class);
        Shadow.<ShadowContextImpl>extract(screen.get().getBaseContext())
                .setSystemService(Context.CAMERA_SERVICE, cameras);
        screen.setup();
    }

    /** @return what hears of the camera's state */
    private CameraDevice.StateCallback startWithCamera() throws Exception {
        shadowOf(RuntimeEnvironment.getApplication()).grantPermissions(AppTestBase.CAMERA);
        start();
        TextureView view = screen.get().findViewById(R.id.viewfinder);
        SurfaceTexture texture = new SurfaceTexture(0);
        ReflectionHelpers.setField(view, "mSurface", texture);
        try (MockedStatic<ImageReader> readers = mockStatic(ImageReader.class)) {
            readers.when(() -> ImageReader.newInstance(eq(1280), eq(720), anyInt(), anyInt()))
                    .thenReturn(images);
            view.getSurfaceTextureListener().onSurfaceTextureAvailable(texture, view.getWidth(), view.getHeight());
        }
        ArgumentCaptor<CameraDevice.StateCallback> listener = ArgumentCaptor.captor();
        verify(cameras).openCamera(eq("back"), listener.capture(), any(Handler.class));
        return listener.getValue();
    }

    private void film(String text) throws Exception {
        Image.Plane plane = mock(Image.Plane.class);
        byte[] pixels = SampleCodes.filmed(SampleCodes.rowsOf(text), 80, false);
        when(plane.getRowStride()).thenReturn(SampleCodes.STRIDE);
        when(plane.getBuffer())
                .thenReturn(ByteBuffer.wrap(pixels, 0, pixels.length - SampleCodes.STRIDE + SampleCodes.WIDTH));
        Image image = mock(Image.class);
        when(image.getPlanes()).thenReturn(new Image.Plane[] {plane});
        when(image.getWidth()).thenReturn(SampleCodes.WIDTH);
        when(image.getHeight()).thenReturn(SampleCodes.HEIGHT);
        when(images.acquireLatestImage()).thenReturn(image);

        ArgumentCaptor<ImageReader.OnImageAvailableListener> listener = ArgumentCaptor.captor();
        verify(images).setOnImageAvailableListener(listener.capture(), any());
        listener.getValue().onImageAvailable(images);
        verify(image).close();
        shadowOf(Looper.getMainLooper()).idle();
    }

    private String hint() {
        return screen.get().<TextView>findViewById(R.id.hint).getText().toString();
    }

    @Test
    @SuppressWarnings("deprecation")
    public void itLooksUntilItSeesATablesCodeAndThenLetsGoOfTheCamera() throws Exception {
        startWithCamera().onOpened(device);
        ArgumentCaptor<CameraCaptureSession.StateCallback> configured = ArgumentCaptor.captor();
        verify(device).createCaptureSession(any(), configured.capture(), any());
        CameraCaptureSession session = mock(CameraCaptureSession.class);
        when(session.getDevice()).thenReturn(device);
        when(device.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW))
                .thenReturn(new CaptureRequest.Builder(new CameraMetadataNative(), false, -1, "back", null));
        configured.getValue().onConfigured(session);
        verify(session).setRepeatingRequest(any(), any(), any());
        Screenshots.keep("scan", screen.get());

        film("https://example.org/menu");
        assertThat(hint()).isEqualTo("That is not a link to a Biomeforge table.");
        assertThat(screen.get().isFinishing()).isFalse();
        film(LINK);
        assertThat(shadowOf(screen.get()).getResultCode()).isEqualTo(Activity.RESULT_OK);
        assertThat(shadowOf(screen.get()).getResultIntent().getStringExtra(Intent.EXTRA_TEXT))
                .isEqualTo(LINK);
        screen.pause();
        verify(device).close();
    }

    @Test
    public void aCameraThatIsLostOrOpensTooLateIsClosed() throws Exception {
        RuntimeEnvironment.setQualifiers("+land");
        CameraDevice.StateCallback listener = startWithCamera();
        Screenshots.keep("scan-wide", screen.get());
        listener.onError(mock(CameraDevice.class), CameraDevice.StateCallback.ERROR_CAMERA_IN_USE);
        assertThat(hint()).startsWith("The camera cannot be used.");

        listener.onOpened(device);
        verify(device).close();
    }

    @Test
    public void withoutLeaveItAsksAndSaysWhatElseToDo() throws Exception {
        start();

        assertThat(shadowOf(screen.get()).getLastRequestedPermission().requestedPermissions)
                .containsExactly(AppTestBase.CAMERA);
        assertThat(hint()).contains("paste the link");
        verify(cameras, never()).getCameraIdList();
        Screenshots.keep("scan-refused", screen.get());
    }

    @Test
    public void theImageFillsTheViewInItsOwnProportionsHoweverThePhoneIsHeld() {
        for (int turns = Surface.ROTATION_0; turns <= Surface.ROTATION_270; turns++) {
            boolean isSideways = turns % 2 == 1;
            Size view = isSideways ? new Size(2000, 1000) : new Size(1000, 2000);
            RectF shown = new RectF(0, 0, view.getWidth(), view.getHeight());
            Viewfinder.transform(new Size(720, 1280), view, turns).mapRect(shown);

            assertThat(isSideways ? shown.width() : shown.height()).isCloseTo(2000, offset(1f));
            assertThat(isSideways ? shown.height() : shown.width()).isCloseTo(1125, offset(1f));
        }
    }
}
