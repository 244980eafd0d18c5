package org.biomeforge.android.app;

import android.app.Activity;
import android.opengl.GLSurfaceView;
import android.os.Bundle;
import android.widget.TextView;
import com.google.ar.core.ArCoreApk;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Queue;
import org.biomeforge.android.draw.RenderModel;
import org.biomeforge.android.space.Drag;
import org.biomeforge.android.work.FrameMeter;
import org.biomeforge.android.work.SelfTest;
import org.jspecify.annotations.Nullable;

/** Runs the self-test, measures the frame rate, tries AR, and gives the report to copy. */
public final class SelfTestActivity extends Activity {
    private static final float PIXELS_A_FRAME = 2;
    /** Runs share a scratch folder, so one that was left behind must end before the next begins. */
    private static final Object ONE_AT_A_TIME = new Object();

    private MapView map;
    private TextView report;
    private ArSelfTest ar;

    @Override
    protected void onCreate(@Nullable Bundle saved) {
        super.onCreate(saved);
        setContentView(R.layout.self_test);
        map = findViewById(R.id.map);
        map.setKeepScreenOn(true);
        map.renderer.failed = failure -> {
            add(SelfTest.failed(failure));
            runOnUiThread(this::conclude);
        };
        report = findViewById(R.id.report);
        findViewById(R.id.copy).setOnClickListener(view -> BugReports.copy(this, report.getText()));
        ar = new ArSelfTest(this, map, this::add, this::conclude);
        describeDevice();
        SelfTest test = new SelfTest(BiomeforgeApp.of(this).device("self-test"), this::add);
        new Thread(() -> run(test), "biomeforge-self-test").start();
    }

    private void describeDevice() {
        add(BugReports.heading(this));
        try {
            add("ARCore: " + ArCoreApk.getInstance().checkAvailability(this) + "\n");
        } catch (RuntimeException failure) {
            add(SelfTest.failed(failure));
        }
    }

    private void run(SelfTest test) {
        synchronized (ONE_AT_A_TIME) {
            Queue<RenderModel> models = new ArrayDeque<>(test.run());
            runOnUiThread(() -> measure(models));
        }
    }

    /** Spins each model in turn, as fast as the screen will take it. */
    private void measure(Queue<RenderModel> models) {
        RenderModel model = models.poll();
        if (model == null) {
            ar.start();
            return;
        }
        FrameMeter meter = new FrameMeter();
        Drag spin = new Drag(0, 0, PIXELS_A_FRAME, 0);
        map.renderer.model = model;
        map.renderer.drawn = (renderer, frame) -> {
            map.viewport.drag(spin);
            if (meter.frame(System.nanoTime())) {
                map.renderer.drawn = (later, laterFrame) -> {};
                add(String.format(
                        Locale.ROOT,
                        "%nDraw %s at %d×%d pixels%n  %,d of %,d triangles in %d calls%n  %s",
                        model.extent,
                        map.getWidth(),
                        map.getHeight(),
                        renderer.cost.triangles(),
                        model.triangles(),
                        renderer.cost.drawCalls(),
                        meter));
                runOnUiThread(() -> measure(models));
            }
        };
        map.setRenderMode(GLSurfaceView.RENDERMODE_CONTINUOUSLY);
    }

    private void conclude() {
        map.setRenderMode(GLSurfaceView.RENDERMODE_WHEN_DIRTY);
        map.setKeepScreenOn(false);
        boolean failed = report.getText().toString().contains(SelfTest.FAILED);
        int passed = ar.wasTried() ? R.string.self_test_passed : R.string.self_test_passed_without_ar;
        this.<TextView>findViewById(R.id.verdict).setText(failed ? R.string.self_test_failed : passed);
        String earlier = BiomeforgeApp.of(this).failureLog().read();
        if (!earlier.isEmpty()) {
            add("\nEarlier failures in the app, the latest first:\n" + earlier);
        }
    }

    private void add(String line) {
        runOnUiThread(() -> report.append(line + "\n"));
    }

    @Override
    protected void onResume() {
        super.onResume();
        ar.mode.resume();
        map.onResume();
    }

    @Override
    protected void onPause() {
        map.onPause();
        ar.pause();
        super.onPause();
    }

    @Override
    protected void onDestroy() {
        ar.mode.turnOff();
        super.onDestroy();
    }

    @Override
    public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
        ar.mode.permissionAnswered(results);
    }
}
