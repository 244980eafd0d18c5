package org.biomeforge.android.app;

import android.graphics.Bitmap;
import com.google.ar.core.AugmentedImageDatabase;
import com.google.ar.core.Config;
import com.google.ar.core.Session;
import com.google.ar.core.exceptions.ImageInsufficientQualityException;
import com.google.ar.core.exceptions.UnsupportedConfigurationException;
import java.util.function.Consumer;
import org.biomeforge.android.space.Viewport;
import org.biomeforge.scene.shapes.ArMarker;

/**
 * Turns on what a session can do beyond planes, and knows what it got. Each feature is asked for alone, so a phone that
 * refuses one keeps the rest. It is configured on the UI thread, and read on the GL thread too.
 */
final class ArFeatures {
    private static final String MARKER_NAME = "biomeforge";

    final boolean hdrLight;
    final boolean instantPlacement;
    final boolean supportsDepth;
    volatile boolean depth;
    volatile boolean marker;

    private final Session session;
    private final Config config;

    ArFeatures(Session session) {
        this.session = session;
        config = session.getConfig();
        config.setPlaneFindingMode(Config.PlaneFindingMode.HORIZONTAL);
        config.setLightEstimationMode(Config.LightEstimationMode.AMBIENT_INTENSITY);
        // A table, and the marker on it, are nearer than the fixed focus.
        config.setFocusMode(Config.FocusMode.AUTO);
        session.configure(config);
        hdrLight = attempt(
                config::setLightEstimationMode,
                Config.LightEstimationMode.ENVIRONMENTAL_HDR,
                Config.LightEstimationMode.AMBIENT_INTENSITY);
        instantPlacement = attempt(
                config::setInstantPlacementMode,
                Config.InstantPlacementMode.LOCAL_Y_UP,
                Config.InstantPlacementMode.DISABLED);
        supportsDepth = session.isDepthModeSupported(Config.DepthMode.AUTOMATIC);
    }

    private <T> boolean attempt(Consumer<T> setting, T wanted, T fallback) {
        setting.accept(wanted);
        try {
            session.configure(config);
            return true;
        } catch (UnsupportedConfigurationException refused) {
            setting.accept(fallback);
            session.configure(config);
            return false;
        }
    }

    /** Depth costs a phone much work, so it is off unless it is used. */
    void useDepth(boolean wanted) {
        if (wanted && supportsDepth && !depth) {
            depth = attempt(config::setDepthMode, Config.DepthMode.AUTOMATIC, Config.DepthMode.DISABLED);
        } else if (!wanted && depth) {
            depth = false;
            config.setDepthMode(Config.DepthMode.DISABLED);
            session.configure(config);
        }
    }

    /** It is slow, so call it off the UI thread. With its size, ARCore places the marker as soon as it sees it. */
    static boolean addMarker(AugmentedImageDatabase images) {
        int side = ArMarker.PIXELS_A_SIDE;
        Bitmap picture = Bitmap.createBitmap(ArMarker.pixels(), side, side, Bitmap.Config.ARGB_8888);
        try {
            images.addImage(MARKER_NAME, picture, (float) (ArMarker.INCHES * Viewport.INCH));
            return true;
        } catch (ImageInsufficientQualityException refused) {
            return false;
        }
    }

    void lookFor(AugmentedImageDatabase images) {
        marker = attempt(config::setAugmentedImageDatabase, images, new AugmentedImageDatabase(session));
    }
}
