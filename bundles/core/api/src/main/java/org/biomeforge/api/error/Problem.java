package org.biomeforge.api.error;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something wrong with a file. It is immutable. */
public final class Problem {
    /** By file, line and column. */
    public static final Comparator<Problem> IN_FILE_ORDER = Comparator.<Problem, String>comparing(p -> p.place.file())
            .thenComparingInt(p -> p.place.line())
            .thenComparingInt(p -> p.place.column());

    private final Place place;
    private final boolean isError;
    private final String message;

    private Problem(Place place, boolean isError, String message) {
        this.place = place;
        this.isError = isError;
        this.message = message;
    }

    public static Problem error(Place place, String message) {
        return new Problem(place, true, message);
    }

    public static Problem warning(Place place, String message) {
        return new Problem(place, false, message);
    }

    public Place place() {
        return place;
    }

    /** An error makes the file unusable; a warning does not. */
    public boolean isError() {
        return isError;
    }

    /** What is wrong, on one line and without the place. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that
                && place.equals(that.place)
                && isError == that.isError
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(place, isError, message);
    }

    @Override
    public String toString() {
        return place + ": " + (isError ? "" : "warning: ") + message;
    }
}
