package org.biomeforge.android.app;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Bundle;
import org.biomeforge.android.join.JoinLink;
import org.biomeforge.android.work.Captions;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** Looks through the camera until it sees a table's QR code, and answers with that link. AR is paused behind it. */
public final class ScanActivity extends Activity {
    private static final String CAMERA = android.Manifest.permission.CAMERA;

    private Viewfinder viewfinder;
    private @Nullable QrCamera camera;

    @Override
    protected void onCreate(@Nullable Bundle saved) {
        super.onCreate(saved);
        setContentView(R.layout.scan);
        viewfinder = new Viewfinder(findViewById(R.id.viewfinder));
        findViewById(R.id.cancel).setOnClickListener(view -> finish());
        if (saved == null && !mayUseCamera()) {
            requestPermissions(new String[] {CAMERA}, 0);
        }
    }

    private boolean mayUseCamera() {
        return checkSelfPermission(CAMERA) == PackageManager.PERMISSION_GRANTED;
    }

    /** It is also called once the user has answered the question of permission. */
    @Override
    protected void onResume() {
        super.onResume();
        if (mayUseCamera()) {
            say(getString(R.string.scan_advice), true);
            camera = new QrCamera(this, viewfinder, this::read, () -> say(getString(R.string.scan_failed), false));
            viewfinder.whenReady(camera::open);
        } else {
            say(getString(R.string.scan_refused), false);
        }
    }

    @Override
    protected void onPause() {
        if (camera != null) {
            camera.close();
            camera = null;
        }
        super.onPause();
    }

    private void read(String text) {
        try {
            setResult(
                    RESULT_OK,
                    new Intent()
                            .putExtra(Intent.EXTRA_TEXT, JoinLink.parse(text).text()));
            finish();
        } catch (InputException anotherCode) {
            say(Captions.sentence(String.valueOf(anotherCode.getMessage())), true);
        }
    }

    private void say(String text, boolean isScanning) {
        StatusViews.say(findViewById(R.id.hint), text);
        Controls.reveal(findViewById(R.id.scan_frame), isScanning);
    }
}
