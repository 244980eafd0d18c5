package org.biomeforge.android.app;

import android.app.Application;
import android.content.Context;
import android.content.pm.PackageManager;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.biomeforge.android.draw.Gl;
import org.biomeforge.android.join.JoinController;
import org.biomeforge.android.join.PinnedHttps;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.BuiltInBundles;
import org.biomeforge.android.work.Device;
import org.biomeforge.android.work.FailureLog;
import org.biomeforge.operations.RandomSeeds;
import org.biomeforge.runtime.CodeLoader;
import org.jspecify.annotations.Nullable;

/** Holds the controller, so that the map and the framework outlive any activity. Tests replace what needs a device. */
public class BiomeforgeApp extends Application {
    private static final String BUNDLES = "bundles";

    private @Nullable AppController controller;
    private @Nullable JoinController joining;

    static BiomeforgeApp of(Context context) {
        return (BiomeforgeApp) context.getApplicationContext();
    }

    @Override
    public void onCreate() {
        super.onCreate();
        registerActivityLifecycleCallbacks(new VisibleActivities(
                isOnScreen -> Optional.ofNullable(joining).ifPresent(table -> table.setOnScreen(isOnScreen))));
        FailureLog log = failureLog();
        Thread.UncaughtExceptionHandler system = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, crash) -> {
            log.record(crash);
            if (system != null) {
                system.uncaughtException(thread, crash);
            }
        });
    }

    FailureLog failureLog() {
        return new FailureLog(getFilesDir().toPath());
    }

    AppController controller() {
        if (controller == null) {
            // The folder keeps the name that 1.0 gave it, so that what 1.0 left there is cleared too.
            Device device = device("workshop");
            controller = new AppController(device);
            joining = new JoinController(controller, device, PinnedHttps::new);
            SharedMaps.deleteOld(this);
        }
        return controller;
    }

    JoinController joining() {
        controller();
        return Objects.requireNonNull(joining);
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
        return BuiltInBundles.unpack(
                getNoBackupFilesDir().toPath().resolve("built-in"),
                Long.toString(getPackageManager().getPackageInfo(getPackageName(), 0).lastUpdateTime),
                Arrays.asList(getAssets().list(BUNDLES)),
                name -> getAssets().open(BUNDLES + "/" + name));
    }

    CodeLoader codeLoader() {
        return DexLoader::new;
    }

    /** For a reroll. */
    String newSeed() {
        return RandomSeeds.phrase();
    }

    Gl gl() {
        return new AndroidGl();
    }
}
