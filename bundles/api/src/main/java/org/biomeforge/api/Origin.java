package org.biomeforge.api;

/**
 * Where an extension came from.
 *
 * @param source a plugin's file name, or {@link #BUILT_IN}
 * @param rank of two extensions with one kind and id, that of higher rank is used
 */
public record Origin(String source, String version, int rank) {
    public static final String BUILT_IN = "built-in";
}
