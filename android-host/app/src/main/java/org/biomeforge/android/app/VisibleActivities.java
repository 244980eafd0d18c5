package org.biomeforge.android.app;

import android.app.Activity;
import android.app.Application;
import android.os.Bundle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells whether any of the app's screens can be seen. */
final class VisibleActivities implements Application.ActivityLifecycleCallbacks {
    private final Consumer<Boolean> listener;
    private int started;

    VisibleActivities(Consumer<Boolean> listener) {
        this.listener = listener;
    }

    @Override
    public void onActivityStarted(Activity activity) {
        started++;
        listener.accept(true);
    }

    @Override
    public void onActivityStopped(Activity activity) {
        started--;
        listener.accept(started > 0);
    }

    @Override
    public void onActivityCreated(Activity activity, @Nullable Bundle saved) {}

    @Override
    public void onActivityResumed(Activity activity) {}

    @Override
    public void onActivityPaused(Activity activity) {}

    @Override
    public void onActivitySaveInstanceState(Activity activity, Bundle state) {}

    @Override
    public void onActivityDestroyed(Activity activity) {}
}
