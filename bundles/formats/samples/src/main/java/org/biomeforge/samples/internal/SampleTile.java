package org.biomeforge.samples.internal;

import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Part;

/**
 * A tile as a sample shows it.
 *
 * @param size its first cell when upright
 * @param directed whether it has a front, so that it must turn when its sample is turned
 */
public record SampleTile(
        String name, Look look, boolean passable, boolean opaque, boolean climbable, Part size, boolean directed) {
    /** A glyph that no sample keeps, for a tile that has none of its own. */
    static final String NO_GLYPH = "\uFFFD";

    boolean hasGlyph() {
        return !look.glyph().equals(NO_GLYPH);
    }

    SampleTile withLook(Look other) {
        return new SampleTile(name, other, passable, opaque, climbable, size, directed);
    }

    /** A passable tile of one cell, with no front. */
    static SampleTile plain(String name, Look look) {
        return new SampleTile(name, look, true, false, false, Part.WHOLE, false);
    }
}
