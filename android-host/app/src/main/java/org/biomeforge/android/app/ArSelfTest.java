package org.biomeforge.android.app;

import android.app.Activity;
import android.os.Handler;
import android.os.Looper;
import java.util.function.Consumer;
import org.biomeforge.android.draw.FrameRenderer;
import org.biomeforge.android.draw.FrameState;
import org.biomeforge.android.work.SelfTest;

/** The self-test's steps for AR. It links the camera's shader, opens a session as the app does, and waits for an image. */
final class ArSelfTest implements ArMode.Listener {
    private static final long MILLISECONDS_FOR_AN_IMAGE = 10_000;

    final ArMode mode;

    private final Activity activity;
    private final MapView view;
    private final Consumer<String> report;
    private final Runnable finished;
    private final Handler ui = new Handler(Looper.getMainLooper());
    private final Runnable timeOut = () -> finish(SelfTest.FAILED + "the camera gave the AR session no image");
    private boolean running;
    private boolean opened;
    private String reason;

    /** Both are called on the UI thread. */
    ArSelfTest(Activity activity, MapView view, Consumer<String> report, Runnable finished) {
        this.activity = activity;
        this.view = view;
        this.report = report;
        this.finished = finished;
        reason = activity.getString(R.string.ar_absent);
        mode = new ArMode(activity, view, this);
    }

    void start() {
        view.renderer.drawn = this::linkShader;
        view.requestRender();
    }

    /** On the GL thread. A shader that does not link is reported as the view's other drawing failures are. */
    private void linkShader(FrameRenderer renderer, FrameState frame) {
        view.renderer.drawn = this::watchForImage;
        renderer.cameraTexture();
        ui.post(() -> {
            report.accept("\nThe camera's shader links.");
            running = true;
            mode.turnOn();
        });
    }

    /** On the GL thread. */
    private void watchForImage(FrameRenderer renderer, FrameState frame) {
        if (frame.camera) {
            ui.post(() -> finish("An AR session opened, and the camera's image was drawn."));
        }
    }

    /** Whether a session was opened. On a device with no AR, or with no leave to use the camera, none is. */
    boolean wasTried() {
        return opened;
    }

    @Override
    public void changed() {
        if (!running) {
            return;
        }
        // The time starts anew after a pause, in which no frame is drawn.
        ui.removeCallbacks(timeOut);
        if (mode.frameReader().isPresent()) {
            opened = true;
            ui.postDelayed(timeOut, MILLISECONDS_FOR_AN_IMAGE);
        } else if (!mode.isWaiting()) {
            finish("No AR session was opened. " + (mode.isPossible() ? reason : "This device cannot do AR."));
        }
    }

    void pause() {
        ui.removeCallbacks(timeOut);
        mode.pause();
    }

    @Override
    public void tell(int message) {
        reason = activity.getString(message);
    }

    @Override
    public void failed(int message, Throwable failure) {
        finish(SelfTest.failed(failure));
    }

    private void finish(String outcome) {
        if (running) {
            running = false;
            ui.removeCallbacks(timeOut);
            mode.turnOff();
            report.accept(outcome);
            finished.run();
        }
    }
}
