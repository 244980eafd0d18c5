package org.biomeforge.api.biome;

import java.util.List;
import org.biomeforge.api.error.InputException;

/** The square windows that a biome's maps are made of. Every window of a map is one of them. It is immutable. */
public final class Patterns {
    /** The most patterns that a biome may have. */
    public static final int MOST_WINDOWS = 16_384;

    /** The limit of release 1.0, which programs have compiled in. It is now {@link #MOST_WINDOWS}. */
    public static final int MOST_PATTERNS = 4096;

    public static final int MOST_SIZE = 5;

    /**
     * @param variants row by row
     * @param onGround whether it may stand on a map's bottom row
     * @param aloft whether it may stand anywhere above that
     */
    public record Window(List<Integer> variants, double weight, boolean onGround, boolean aloft) {
        public Window {
            variants = List.copyOf(variants);
        }
    }

    private final int size;
    private final List<Window> windows;

    public Patterns(int size, List<Window> windows) {
        if (size < 2
                || size > MOST_SIZE
                || windows.stream().anyMatch(window -> window.variants.size() != size * size)) {
            throw new InputException("patterns are squares of one size, from 2 to " + MOST_SIZE + " cells a side");
        }
        if (windows.isEmpty() || windows.size() > MOST_WINDOWS) {
            throw new InputException("a biome has from 1 to " + MOST_WINDOWS + " patterns, not " + windows.size());
        }
        this.size = size;
        this.windows = List.copyOf(windows);
    }

    /** Cells along a side. */
    public int size() {
        return size;
    }

    /** A {@code PatternWeigher} knows them by their index here. */
    public List<Window> windows() {
        return windows;
    }

    /** Whether the bottom of a map differs from the rest. */
    public boolean hasGround() {
        return windows.stream().anyMatch(window -> !window.onGround || !window.aloft);
    }
}
