package org.biomeforge.api.error;

import java.util.Comparator;

/** Something wrong with a file. An error makes the file unusable; a warning does not. */
public record Problem(Place place, boolean isError, String message) {
    public static final Comparator<Problem> IN_FILE_ORDER = Comparator.<Problem, String>comparing(p -> p.place.file())
            .thenComparingInt(p -> p.place.line())
            .thenComparingInt(p -> p.place.column());

    public static Problem error(Place place, String message) {
        return new Problem(place, true, message);
    }

    public static Problem warning(Place place, String message) {
        return new Problem(place, false, message);
    }

    @Override
    public String toString() {
        return place + ": " + (isError ? "" : "warning: ") + message;
    }
}
