package org.biomeforge.android.app;

import android.content.Context;
import android.graphics.ImageFormat;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureRequest;
import android.media.Image;
import android.media.ImageReader;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.util.Size;
import android.view.Surface;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.android.join.QrReader;
import org.jspecify.annotations.Nullable;

/** One use of the camera, whose images are searched for QR codes. It is called, and calls back, on the main thread. */
final class QrCamera {
    /** Enough for a code that fills a fifth of the image's height, and few enough to search in every frame. */
    private static final int WANTED_PIXELS = 1280 * 720;

    private interface CameraStep {
        void take() throws CameraAccessException;
    }

    private final CameraManager cameras;
    private final Viewfinder viewfinder;
    private final Consumer<String> found;
    private final Runnable failed;
    private final Handler ui = new Handler(Looper.getMainLooper());
    private final HandlerThread searcher = new HandlerThread("biomeforge-scan");
    private final List<Surface> outputs = new ArrayList<>();
    private @Nullable ImageReader images;
    private @Nullable CameraDevice device;
    private boolean closed;

    /** It belongs to the searcher. */
    private byte[] brightness = new byte[0];

    QrCamera(Context context, Viewfinder viewfinder, Consumer<String> found, Runnable failed) {
        cameras = context.getSystemService(CameraManager.class);
        this.viewfinder = viewfinder;
        this.found = found;
        this.failed = failed;
    }

    void open() {
        attempt(() -> {
            String id = chooseCamera();
            CameraCharacteristics facts = cameras.getCameraCharacteristics(id);
            Size size = Arrays.stream(
                            Objects.requireNonNull(facts.get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP))
                                    .getOutputSizes(ImageFormat.YUV_420_888))
                    .min(Comparator.comparingInt(
                            offered -> Math.abs(offered.getWidth() * offered.getHeight() - WANTED_PIXELS)))
                    .orElseThrow(NoSuchElementException::new);
            searcher.start();
            images = ImageReader.newInstance(size.getWidth(), size.getHeight(), ImageFormat.YUV_420_888, 2);
            images.setOnImageAvailableListener(this::search, new Handler(searcher.getLooper()));
            outputs.add(viewfinder.surfaceFor(
                    size, Objects.requireNonNull(facts.get(CameraCharacteristics.SENSOR_ORIENTATION))));
            outputs.add(images.getSurface());
            cameras.openCamera(id, new DeviceListener(), ui);
        });
    }

    /** The first that faces away from the user, or else any. */
    private String chooseCamera() throws CameraAccessException {
        String[] ids = cameras.getCameraIdList();
        for (String id : ids) {
            Integer facing = cameras.getCameraCharacteristics(id).get(CameraCharacteristics.LENS_FACING);
            if (Objects.equals(facing, CameraCharacteristics.LENS_FACING_BACK)) {
                return id;
            }
        }
        return Arrays.stream(ids).findFirst().orElseThrow(NoSuchElementException::new);
    }

    /** Another app may take the camera between any two steps, which most calls report as an illegal state. */
    private void attempt(CameraStep step) {
        try {
            if (!closed) {
                step.take();
            }
        } catch (CameraAccessException
                | NoSuchElementException
                | IllegalArgumentException
                | IllegalStateException
                | SecurityException unusable) {
            fail();
        }
    }

    private void fail() {
        if (!closed) {
            close();
            failed.run();
        }
    }

    private void search(ImageReader reader) {
        try (Image image = reader.acquireLatestImage()) {
            if (image != null) {
                textIn(image).ifPresent(text -> ui.post(() -> attempt(() -> found.accept(text))));
            }
        }
    }

    private Optional<String> textIn(Image image) {
        Image.Plane plane = image.getPlanes()[0];
        int stride = plane.getRowStride();
        if (brightness.length != stride * image.getHeight()) {
            brightness = new byte[stride * image.getHeight()];
        }
        // The last row may lack its padding.
        ByteBuffer pixels = plane.getBuffer();
        pixels.get(brightness, 0, Math.min(brightness.length, pixels.remaining()));
        return QrReader.read(brightness, stride, image.getWidth(), image.getHeight());
    }

    void close() {
        if (closed) {
            return;
        }
        closed = true;
        Optional.ofNullable(device).ifPresent(CameraDevice::close);
        ImageReader reader = images;
        if (reader != null) {
            // On its own thread, since closing it frees the image that may be in a search.
            new Handler(searcher.getLooper()).post(reader::close);
        }
        searcher.quitSafely();
        outputs.forEach(Surface::release);
    }

    private final class DeviceListener extends CameraDevice.StateCallback {
        @Override
        @SuppressWarnings("deprecation") // Its successor came with API 28.
        public void onOpened(CameraDevice opened) {
            device = opened;
            if (closed) {
                opened.close();
            }
            attempt(() -> opened.createCaptureSession(outputs, new SessionListener(), ui));
        }

        @Override
        public void onDisconnected(CameraDevice lost) {
            lost.close();
            fail();
        }

        @Override
        public void onError(CameraDevice broken, int error) {
            onDisconnected(broken);
        }
    }

    private final class SessionListener extends CameraCaptureSession.StateCallback {
        @Override
        public void onConfigured(CameraCaptureSession session) {
            attempt(() -> {
                // The preview's template focuses continuously wherever the lens can.
                CaptureRequest.Builder request =
                        session.getDevice().createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
                outputs.forEach(request::addTarget);
                session.setRepeatingRequest(request.build(), null, ui);
            });
        }

        @Override
        public void onConfigureFailed(CameraCaptureSession session) {
            fail();
        }
    }
}
