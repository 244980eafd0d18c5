package org.biomeforge.samples.internal;

import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Part;

/**
 * A tile as a sample shows it.
 *
 * @param size its cells when upright
 * @param directed whether it has a front, so that it must turn when its sample is turned
 */
public record Swatch(String name, Look look, boolean passable, boolean opaque, Part size, boolean directed) {
    /** A glyph that no sample keeps, for a tile that has none of its own. */
    static final String NO_GLYPH = "\uFFFD";

    boolean isColor() {
        return look.glyph().equals(NO_GLYPH);
    }

    static Swatch plain(String name, Look look, boolean directed) {
        return new Swatch(name, look, true, false, Part.WHOLE, directed);
    }
}
