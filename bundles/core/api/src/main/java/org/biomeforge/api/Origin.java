package org.biomeforge.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where an extension came from. It is immutable. */
public final class Origin {
    /** The {@link #source} of what ships with Biomeforge. */
    public static final String BUILT_IN = "built-in";

    private final String source;
    private final String version;
    private final int rank;

    public Origin(String source, String version, int rank) {
        this.source = source;
        this.version = version;
        this.rank = rank;
    }

    /** A plugin's file name, or {@link #BUILT_IN}. */
    public String source() {
        return source;
    }

    /** Its bundle's; empty if that is not known. */
    public String version() {
        return version;
    }

    /** Of two extensions with one kind and id, that of higher rank is used. */
    public int rank() {
        return rank;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin origin
                && source.equals(origin.source)
                && version.equals(origin.version)
                && rank == origin.rank;
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, version, rank);
    }
}
