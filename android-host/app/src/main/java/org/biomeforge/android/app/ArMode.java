package org.biomeforge.android.app;

import android.app.Activity;
import android.content.Context;
import android.content.SharedPreferences;
import android.hardware.display.DisplayManager;
import android.os.Handler;
import android.os.Looper;
import android.view.Display;
import com.google.ar.core.Config;
import com.google.ar.core.Session;
import com.google.ar.core.exceptions.CameraNotAvailableException;
import com.google.ar.core.exceptions.UnavailableApkTooOldException;
import com.google.ar.core.exceptions.UnavailableArcoreNotInstalledException;
import com.google.ar.core.exceptions.UnavailableDeviceNotCompatibleException;
import com.google.ar.core.exceptions.UnavailableException;
import com.google.ar.core.exceptions.UnavailableSdkTooOldException;
import com.google.ar.core.exceptions.UnavailableUserDeclinedInstallationException;
import java.util.Optional;
import org.biomeforge.android.work.Workshop;
import org.jspecify.annotations.Nullable;

/** Turns AR on and off, and keeps its session in step with the activity. Whatever goes wrong leads back to the table. */
final class ArMode implements DisplayManager.DisplayListener {
    private static final String WANTED = "ar";
    private static final long MILLISECONDS_BETWEEN_CHECKS = 200;

    private final Activity activity;
    private final MapView view;
    private final Workshop workshop;
    private final Runnable changed;
    private final ArAccess access;
    private final SharedPreferences preferences;
    private final Handler ui = new Handler(Looper.getMainLooper());
    private final Runnable retry = this::start;
    private @Nullable Session session;
    private @Nullable ArFeed feed;
    private boolean wanted;
    /** Whether the user pressed the button, and so should hear why nothing came of it. */
    private boolean asked;

    private boolean resumed;
    private boolean possible = true;
    private int hint;

    ArMode(Activity activity, MapView view, Workshop workshop, Runnable changed) {
        this.activity = activity;
        this.view = view;
        this.workshop = workshop;
        this.changed = changed;
        access = new ArAccess(activity);
        preferences = activity.getPreferences(Context.MODE_PRIVATE);
        wanted = preferences.getBoolean(WANTED, true);
    }

    Optional<ArFeed> feed() {
        return Optional.ofNullable(feed);
    }

    boolean isPossible() {
        return possible;
    }

    /** A string resource, or 0 for none. */
    int hint() {
        return hint;
    }

    void toggle() {
        asked = true;
        want(feed == null);
        start();
    }

    /** Call it before the view resumes, so that the GL thread never finds the session paused. */
    void resume() {
        resumed = true;
        activity.getSystemService(DisplayManager.class).registerDisplayListener(this, ui);
        start();
    }

    /** Call it after the view has paused. */
    void pause() {
        resumed = false;
        ui.removeCallbacks(retry);
        activity.getSystemService(DisplayManager.class).unregisterDisplayListener(this);
        if (session != null) {
            session.pause();
        }
    }

    void permissionAnswered() {
        if (access.answered()) {
            start();
            return;
        }
        want(false);
        if (asked && access.isBlocked()) {
            access.offerSettings();
        } else {
            workshop.tell(activity.getString(R.string.ar_refused));
        }
    }

    private void want(boolean ar) {
        wanted = ar;
        preferences.edit().putBoolean(WANTED, ar).apply();
        if (!ar) {
            close();
        }
    }

    private void start() {
        ui.removeCallbacks(retry);
        try {
            if (wanted && resumed && (session != null || isReady())) {
                run(session != null ? session : new Session(activity));
            }
        } catch (UnavailableException | CameraNotAvailableException | RuntimeException | LinkageError failure) {
            giveUp(failure);
        }
        changed.run();
    }

    private boolean isReady() throws UnavailableException {
        ArAccess.Outcome outcome = access.obtain(asked);
        if (outcome == ArAccess.Outcome.CHECKING) {
            ui.postDelayed(retry, MILLISECONDS_BETWEEN_CHECKS);
        }
        return outcome == ArAccess.Outcome.READY;
    }

    private void run(Session current) throws CameraNotAvailableException {
        if (session == null) {
            session = current;
            Config config = current.getConfig();
            config.setPlaneFindingMode(Config.PlaneFindingMode.HORIZONTAL);
            config.setLightEstimationMode(Config.LightEstimationMode.AMBIENT_INTENSITY);
            // A table is nearer than the fixed focus.
            config.setFocusMode(Config.FocusMode.AUTO);
            current.configure(config);
        }
        current.resume();
        if (feed == null) {
            feed = new ArFeed(current, view.stage, new Relay(current));
        }
        onDisplayChanged(Display.DEFAULT_DISPLAY);
        view.useAr(feed);
    }

    private void giveUp(Throwable failure) {
        close();
        wanted = false;
        if (failure instanceof UnavailableDeviceNotCompatibleException) {
            possible = false;
            if (asked) {
                workshop.tell(activity.getString(R.string.ar_unsupported));
            }
        } else if (failure instanceof UnavailableUserDeclinedInstallationException
                || failure instanceof UnavailableArcoreNotInstalledException
                || failure instanceof UnavailableApkTooOldException) {
            workshop.tell(activity.getString(R.string.ar_declined));
        } else if (failure instanceof UnavailableSdkTooOldException) {
            workshop.tell(activity.getString(R.string.ar_old_app));
        } else if (failure instanceof CameraNotAvailableException) {
            workshop.tell(activity.getString(R.string.ar_no_camera));
        } else {
            workshop.tell(activity.getString(R.string.ar_failed, failure));
        }
    }

    void close() {
        view.useAr(null);
        feed().ifPresent(ArFeed::stop);
        Session ended = session;
        session = null;
        feed = null;
        hint = 0;
        if (ended != null) {
            ended.pause();
            // Closing can take seconds.
            new Thread(ended::close, "biomeforge-ar-close").start();
        }
    }

    /** A half turn changes neither the configuration nor the surface, so only this tells of it. */
    @Override
    public void onDisplayChanged(int display) {
        Display own = view.getDisplay() != null
                ? view.getDisplay()
                : activity.getSystemService(DisplayManager.class).getDisplay(Display.DEFAULT_DISPLAY);
        feed().ifPresent(running -> running.rotation = own.getRotation());
    }

    @Override
    public void onDisplayAdded(int display) {}

    @Override
    public void onDisplayRemoved(int display) {}

    /** Brings news from the GL thread to the UI's, unless its session has ended meanwhile. */
    private final class Relay implements ArFeed.Listener {
        private final Session source;

        Relay(Session source) {
            this.source = source;
        }

        @Override
        public void hintChanged(int next) {
            post(() -> hint = next);
        }

        @Override
        public void placed() {
            post(() -> workshop.tell(activity.getString(R.string.ar_placed)));
        }

        @Override
        public void failed(Exception failure) {
            post(() -> giveUp(failure));
        }

        private void post(Runnable news) {
            ui.post(() -> {
                if (source == session) {
                    news.run();
                    changed.run();
                }
            });
        }
    }
}
