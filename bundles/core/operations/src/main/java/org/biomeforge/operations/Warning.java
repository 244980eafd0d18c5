package org.biomeforge.operations;

import org.biomeforge.api.error.Problem;

/**
 * Something about a result that its user would not expect.
 *
 * @param message worded as errors are, with no capital or full stop, and naming no host's flags or buttons
 */
public record Warning(Topic topic, String message) {
    /** Lets a host add its own remedy. */
    public enum Topic {
        /** The biome's game finds the level unplayable. */
        UNPLAYABLE,
        /** The fallback tile was forced, so some neighbours do not fit. */
        FALLBACK_TILE,
        /** One tile fills the map, or nearly. */
        DEGENERATE,
        /** Tiles were mended without the map's biome. */
        MISSING_BIOME,
        /** A file was read, but perhaps not as its author meant. */
        FILE,
        OTHER
    }

    public static Warning of(Problem problem) {
        return new Warning(Topic.FILE, problem.place() + ": " + problem.message());
    }

    public String sentence() {
        return "Note that " + message + ".";
    }
}
