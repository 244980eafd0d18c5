package org.biomeforge.yaml.internal;

import java.util.Set;
import java.util.regex.Pattern;
import org.biomeforge.yaml.Value;

/**
 * Tells what a biome says itself from what it inherits. Its base may gain zones and presets after it was written, so
 * what it inherits of those and cannot use is dropped without a word.
 *
 * @param ownFile the last of the files that were read
 * @param removedTiles those that some file removed or replaced
 */
record Inheritance(Value ownFile, Set<String> removedTiles) {
    private static final Pattern ROUND_A_NAME = Pattern.compile("^not +|(@[0-9]+m?)? *(\\* *[0-9.]+)?$");

    boolean isInherited(Value value) {
        return !value.isInFileOf(ownFile);
    }

    /** An error, unless the value is inherited. */
    void report(Value value, String message) {
        if (!isInherited(value)) {
            value.error(message);
        }
    }

    /** Whether a zone's term is about a tile that is gone, even if a new one has its name. */
    boolean isOutdated(Value term) {
        return isInherited(term)
                && removedTiles.contains(ROUND_A_NAME.matcher(term.text()).replaceAll(""));
    }
}
