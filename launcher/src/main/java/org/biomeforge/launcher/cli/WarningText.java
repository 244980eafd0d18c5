package org.biomeforge.launcher.cli;

import org.biomeforge.operations.Warning;

/** Words the operations' warnings for the command line. */
public final class WarningText {
    private WarningText() {}

    /** With the option that helps, if there is one. */
    public static String line(Warning warning) {
        return switch (warning.topic()) {
            case UNPLAYABLE -> warning.message() + "; --playable draws until one is";
            case MISSING_BIOME -> warning.message() + "; --biome PATH gives its full rules";
            case FALLBACK_TILE -> warning.message();
            case DEGENERATE, FILE, OTHER -> "warning: " + warning.message();
        };
    }
}
