package org.biomeforge.android.app;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.provider.Settings;
import com.google.ar.core.ArCoreApk;
import com.google.ar.core.exceptions.UnavailableDeviceNotCompatibleException;
import com.google.ar.core.exceptions.UnavailableException;

/** Gets what an AR session needs: a capable device, ARCore itself, and leave to use the camera. */
final class ArAccess {
    /** Where things stand. */
    enum Outcome {
        READY,
        /** ARCore is still finding out; ask again shortly. */
        CHECKING,
        /** The user is being asked something, and the activity will resume afterwards. */
        ASKING,
        /** ARCore could be installed, but the user has not asked for AR. */
        ABSENT
    }

    private static final String CAMERA = android.Manifest.permission.CAMERA;

    private final Activity activity;
    private boolean installRequested;
    private boolean permissionRequested;

    ArAccess(Activity activity) {
        this.activity = activity;
    }

    /** @param mayInstall whether the user has asked for AR, and so may be sent to the store */
    Outcome obtain(boolean mayInstall) throws UnavailableException {
        if (!activity.getPackageManager().hasSystemFeature(PackageManager.FEATURE_CAMERA_ANY)) {
            throw new UnavailableDeviceNotCompatibleException();
        }
        ArCoreApk.Availability availability = ArCoreApk.getInstance().checkAvailability(activity);
        if (availability.isTransient()) {
            return Outcome.CHECKING;
        }
        if (availability.isUnsupported()) {
            throw new UnavailableDeviceNotCompatibleException();
        }
        if (availability != ArCoreApk.Availability.SUPPORTED_INSTALLED) {
            if (!mayInstall) {
                return Outcome.ABSENT;
            }
            // Back from the store, the same call with false throws if the user declined, and does not ask again.
            boolean first = !installRequested;
            installRequested = false;
            if (ArCoreApk.getInstance().requestInstall(activity, first) == ArCoreApk.InstallStatus.INSTALL_REQUESTED) {
                installRequested = true;
                return Outcome.ASKING;
            }
        }
        installRequested = false;
        if (hasCamera()) {
            return Outcome.READY;
        }
        if (!permissionRequested) {
            permissionRequested = true;
            activity.requestPermissions(new String[] {CAMERA}, 0);
        }
        return Outcome.ASKING;
    }

    /** Takes note that the request has ended, and says whether the camera may be used. */
    boolean answered() {
        permissionRequested = false;
        return hasCamera();
    }

    private boolean hasCamera() {
        return activity.checkSelfPermission(CAMERA) == PackageManager.PERMISSION_GRANTED;
    }

    /** After a refusal: whether Android will no longer put the question. */
    boolean isBlocked() {
        return !activity.shouldShowRequestPermissionRationale(CAMERA);
    }

    void offerSettings() {
        Uri app = Uri.fromParts("package", activity.getPackageName(), null);
        new AlertDialog.Builder(activity)
                .setMessage(R.string.ar_blocked)
                .setPositiveButton(
                        R.string.settings,
                        (dialog, button) ->
                                activity.startActivity(new Intent(Settings.ACTION_APPLICATION_DETAILS_SETTINGS, app)))
                .setNegativeButton(R.string.cancel, null)
                .show();
    }
}
