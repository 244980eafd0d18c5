package org.biomeforge.android.app;

import android.app.Activity;
import android.hardware.display.DisplayManager;
import android.os.Handler;
import android.os.Looper;
import android.view.Display;
import android.view.Menu;
import com.google.ar.core.AugmentedImageDatabase;
import com.google.ar.core.Session;
import com.google.ar.core.exceptions.CameraNotAvailableException;
import com.google.ar.core.exceptions.UnavailableApkTooOldException;
import com.google.ar.core.exceptions.UnavailableArcoreNotInstalledException;
import com.google.ar.core.exceptions.UnavailableDeviceNotCompatibleException;
import com.google.ar.core.exceptions.UnavailableException;
import com.google.ar.core.exceptions.UnavailableSdkTooOldException;
import com.google.ar.core.exceptions.UnavailableUserDeclinedInstallationException;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Turns AR on and off, and keeps its session in step with the activity. Whatever goes wrong leads back to the table. */
final class ArMode implements DisplayManager.DisplayListener {
    /** Is called on the UI thread. A message is a string resource. */
    interface Listener {
        void changed();

        void tell(int message);

        /** The message may take the failure as its argument. */
        void failed(int message, Throwable failure);

        /** The user has turned AR on or off, or refused the camera. */
        default void chosen(boolean ar) {}
    }

    private static final long MILLISECONDS_BETWEEN_CHECKS = 200;

    /** One thread for all, so that a session is never closed while the marker is being added to it. */
    private static final Executor SLOW_CALLS = Executors.newSingleThreadExecutor(calls -> {
        Thread thread = new Thread(calls, "biomeforge-ar");
        thread.setDaemon(true);
        return thread;
    });

    private final Activity activity;
    private final MapView view;
    private final Listener listener;
    private final ArAccess access;
    private final ArMenu menu;
    private final Handler ui = new Handler(Looper.getMainLooper());
    private final Runnable retry = this::start;
    private @Nullable Session session;
    private @Nullable ArFrameReader frameReader;
    private boolean wanted;
    /** Whether the user pressed the button, and so should hear why nothing came of it. */
    private boolean asked;

    private boolean waiting;
    private boolean resumed;
    private boolean possible = true;
    private int hint;

    ArMode(Activity activity, MapView view, Listener listener) {
        this.activity = activity;
        this.view = view;
        this.listener = listener;
        access = new ArAccess(activity);
        menu = new ArMenu(activity);
    }

    Optional<ArFrameReader> frameReader() {
        return Optional.ofNullable(frameReader);
    }

    /** Adds nothing while AR is off. */
    void addTo(Menu items) {
        frameReader().ifPresent(running -> menu.addTo(items, running, view.viewport));
    }

    boolean isPossible() {
        return possible;
    }

    /** A string resource, or 0 for none. */
    int hint() {
        return hint;
    }

    /** Whether it waits for ARCore or for the user before it can open a session. */
    boolean isWaiting() {
        return wanted && (waiting || !resumed);
    }

    /** Opens a session as soon as it can, but sends nobody to the store for it. */
    void turnOn() {
        wanted = true;
        start();
    }

    void turnOff() {
        wanted = false;
        close();
    }

    void toggle() {
        asked = true;
        boolean on = frameReader == null;
        listener.chosen(on);
        if (on) {
            turnOn();
        } else {
            turnOff();
            listener.changed();
        }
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

    /** @param results empty if the request was interrupted: that is no refusal, so the next launch asks again */
    void permissionAnswered(int[] results) {
        if (access.answered()) {
            start();
            return;
        }
        turnOff();
        if (results.length == 0) {
            listener.tell(R.string.ar_interrupted);
        } else {
            refused();
        }
        listener.changed();
    }

    private void refused() {
        listener.chosen(false);
        if (asked && access.isBlocked()) {
            access.offerSettings();
        } else {
            listener.tell(R.string.ar_refused);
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
        listener.changed();
    }

    private boolean isReady() throws UnavailableException {
        ArAccess.Outcome outcome = access.obtain(asked);
        waiting = outcome == ArAccess.Outcome.CHECKING || outcome == ArAccess.Outcome.ASKING;
        if (outcome == ArAccess.Outcome.CHECKING) {
            ui.postDelayed(retry, MILLISECONDS_BETWEEN_CHECKS);
        }
        return outcome == ArAccess.Outcome.READY;
    }

    private void run(Session current) throws CameraNotAvailableException {
        if (frameReader == null) {
            session = current;
            SessionListener news = new SessionListener(current);
            frameReader = new ArFrameReader(current, new ArFeatures(current), view.viewport, news);
            menu.applyTo(frameReader);
            prepareMarker(new AugmentedImageDatabase(current), frameReader.features, news);
        }
        current.resume();
        onDisplayChanged(Display.DEFAULT_DISPLAY);
        view.useAr(frameReader);
    }

    private static void prepareMarker(AugmentedImageDatabase images, ArFeatures features, SessionListener news) {
        SLOW_CALLS.execute(() -> {
            try {
                if (ArFeatures.addMarker(images)) {
                    news.post(() -> features.lookFor(images));
                }
            } catch (RuntimeException failure) {
                news.failed(failure);
            }
        });
    }

    private void giveUp(Throwable failure) {
        turnOff();
        if (failure instanceof UnavailableDeviceNotCompatibleException) {
            possible = false;
            if (asked) {
                listener.tell(R.string.ar_unsupported);
            }
        } else if (failure instanceof UnavailableUserDeclinedInstallationException
                || failure instanceof UnavailableArcoreNotInstalledException
                || failure instanceof UnavailableApkTooOldException) {
            listener.tell(R.string.ar_declined);
        } else if (failure instanceof UnavailableSdkTooOldException) {
            listener.tell(R.string.ar_old_app);
        } else if (failure instanceof CameraNotAvailableException) {
            listener.failed(R.string.ar_no_camera, failure);
        } else {
            listener.failed(R.string.ar_failed, failure);
        }
    }

    void close() {
        view.useAr(null);
        frameReader().ifPresent(ArFrameReader::stop);
        Session ended = session;
        session = null;
        frameReader = null;
        hint = 0;
        if (ended != null) {
            ended.pause();
            // Closing can take seconds.
            SLOW_CALLS.execute(ended::close);
        }
    }

    /** A half turn changes neither the configuration nor the surface, so only this tells of it. */
    @Override
    public void onDisplayChanged(int display) {
        Display own = view.getDisplay() != null
                ? view.getDisplay()
                : activity.getSystemService(DisplayManager.class).getDisplay(Display.DEFAULT_DISPLAY);
        frameReader().ifPresent(running -> running.rotation = own.getRotation());
    }

    @Override
    public void onDisplayAdded(int display) {}

    @Override
    public void onDisplayRemoved(int display) {}

    /** Brings news from the GL thread to the UI's, unless its session has ended meanwhile. */
    private final class SessionListener implements ArFrameReader.Listener {
        private final Session source;

        SessionListener(Session source) {
            this.source = source;
        }

        @Override
        public void hintChanged(int next) {
            post(() -> hint = next);
        }

        @Override
        public void tell(int message) {
            post(() -> listener.tell(message));
        }

        @Override
        public void failed(Exception failure) {
            post(() -> giveUp(failure));
        }

        private void post(Runnable news) {
            ui.post(() -> {
                if (source == session) {
                    try {
                        news.run();
                    } catch (RuntimeException failure) {
                        giveUp(failure);
                    }
                    listener.changed();
                }
            });
        }
    }
}
