package org.biomeforge.android.app;

import android.content.ClipData;
import android.content.ClipboardManager;
import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Build;
import android.widget.Toast;

/** What a user pastes into a bug report. */
final class BugReports {
    private BugReports() {}

    /** Two lines: the app's version, and the device. */
    static String heading(Context context) {
        return "Biomeforge " + version(context) + "\n" + Build.MANUFACTURER + " " + Build.MODEL + ", Android "
                + Build.VERSION.RELEASE + " (API " + Build.VERSION.SDK_INT + ")";
    }

    private static String version(Context context) {
        try {
            return context.getPackageManager().getPackageInfo(context.getPackageName(), 0).versionName;
        } catch (PackageManager.NameNotFoundException impossible) {
            throw new IllegalStateException("the app is not installed", impossible);
        }
    }

    static void copy(Context context, CharSequence report) {
        context.getSystemService(ClipboardManager.class)
                .setPrimaryClip(ClipData.newPlainText(context.getString(R.string.app_name), report));
        Toast.makeText(context, R.string.copied, Toast.LENGTH_SHORT).show();
    }
}
