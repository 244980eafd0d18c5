package org.biomeforge.android.app;

import android.app.Activity;
import android.content.ClipData;
import android.content.ClipboardManager;
import android.content.pm.PackageManager;
import android.opengl.GLSurfaceView;
import android.os.Build;
import android.os.Bundle;
import android.widget.TextView;
import android.widget.Toast;
import com.google.ar.core.ArCoreApk;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Queue;
import org.biomeforge.android.draw.Model;
import org.biomeforge.android.space.Motion;
import org.biomeforge.android.work.FrameMeter;
import org.biomeforge.android.work.SelfTest;
import org.jspecify.annotations.Nullable;

/** Runs the self-test, measures the frame rate, and gives the report to copy. */
public final class SelfTestActivity extends Activity {
    private static final float PIXELS_A_FRAME = 2;
    /** Runs share a scratch folder, so one that was left behind must end before the next begins. */
    private static final Object ONE_AT_A_TIME = new Object();

    private MapView map;
    private TextView report;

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
        findViewById(R.id.copy).setOnClickListener(view -> {
            getSystemService(ClipboardManager.class)
                    .setPrimaryClip(ClipData.newPlainText(getString(R.string.self_test), report.getText()));
            Toast.makeText(this, R.string.copied, Toast.LENGTH_SHORT).show();
        });
        describeDevice();
        SelfTest test = new SelfTest(BiomeforgeApp.of(this).device("self-test"), this::add);
        new Thread(() -> run(test), "biomeforge-self-test").start();
    }

    private void describeDevice() {
        try {
            add("Biomeforge " + getPackageManager().getPackageInfo(getPackageName(), 0).versionName);
            add(Build.MANUFACTURER + " " + Build.MODEL + ", Android " + Build.VERSION.RELEASE + " (API "
                    + Build.VERSION.SDK_INT + ")");
            add("ARCore: " + ArCoreApk.getInstance().checkAvailability(this) + "\n");
        } catch (PackageManager.NameNotFoundException | RuntimeException failure) {
            add(SelfTest.failed(failure));
        }
    }

    private void run(SelfTest test) {
        synchronized (ONE_AT_A_TIME) {
            Queue<Model> models = new ArrayDeque<>(test.run());
            runOnUiThread(() -> measure(models));
        }
    }

    /** Spins each model in turn, as fast as the screen will take it. */
    private void measure(Queue<Model> models) {
        Model model = models.poll();
        if (model == null) {
            conclude();
            return;
        }
        FrameMeter meter = new FrameMeter();
        Motion spin = new Motion(0, 0, PIXELS_A_FRAME, 0);
        map.renderer.model = model;
        map.renderer.drawn = () -> {
            map.stage.drag(spin);
            if (meter.frame(System.nanoTime())) {
                map.renderer.drawn = () -> {};
                add(String.format(
                        Locale.ROOT,
                        "%nDraw %d×%d at %d×%d pixels%n  %,d triangles in %d calls%n  %s",
                        model.columns,
                        model.rows,
                        map.getWidth(),
                        map.getHeight(),
                        model.triangles(),
                        model.drawCalls(),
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
        this.<TextView>findViewById(R.id.verdict)
                .setText(failed ? R.string.self_test_failed : R.string.self_test_passed);
    }

    private void add(String line) {
        runOnUiThread(() -> report.append(line + "\n"));
    }

    @Override
    protected void onResume() {
        super.onResume();
        map.onResume();
    }

    @Override
    protected void onPause() {
        map.onPause();
        super.onPause();
    }
}
