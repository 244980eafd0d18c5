package org.biomeforge.android.app;

import android.app.Application;
import android.content.Context;
import android.content.pm.PackageManager;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.android.draw.Gl;
import org.biomeforge.android.work.BuiltIns;
import org.biomeforge.android.work.Device;
import org.biomeforge.android.work.Workshop;
import org.biomeforge.runtime.CodeLoader;
import org.jspecify.annotations.Nullable;

/** Holds the workshop, so that the map and the framework outlive any activity. Tests replace what needs a device. */
public class BiomeforgeApp extends Application {
    private static final String BUNDLES = "bundles";

    private @Nullable Workshop workshop;

    static BiomeforgeApp of(Context context) {
        return (BiomeforgeApp) context.getApplicationContext();
    }

    Workshop workshop() {
        if (workshop == null) {
            workshop = new Workshop(device("workshop"));
        }
        return workshop;
    }

    /** Nothing here is in the cache, which Android may empty while bundles run from it. */
    Device device(String scratch) {
        return new Device(
                getFilesDir().toPath(),
                getNoBackupFilesDir().toPath().resolve(scratch),
                this::builtIn,
                codeLoader(),
                getResources().getBoolean(R.bool.code_bundles),
                Bitmaps::decode);
    }

    private List<Path> builtIn() throws IOException, PackageManager.NameNotFoundException {
        return BuiltIns.unpack(
                getNoBackupFilesDir().toPath().resolve("built-in"),
                Long.toString(getPackageManager().getPackageInfo(getPackageName(), 0).lastUpdateTime),
                Arrays.asList(getAssets().list(BUNDLES)),
                name -> getAssets().open(BUNDLES + "/" + name));
    }

    CodeLoader codeLoader() {
        return DexLoader::new;
    }

    Gl gl() {
        return new AndroidGl();
    }
}
