package org.biomeforge.samples.internal;

import java.nio.file.Path;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;

/** Tells the user what was assumed or left out. */
public final class Warnings {
    private Warnings() {}

    public static void about(Path file, String message) {
        ReadLog.warn(Problem.warning(Place.of(file.toString()), message));
    }

    /** One about the samples as a whole. */
    public static void general(String message) {
        ReadLog.warn(Problem.warning(Place.of("the samples"), message));
    }
}
