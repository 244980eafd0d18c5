package org.biomeforge.api.map;

import java.util.Optional;
import org.biomeforge.api.look.Look;

/**
 * An entry of a map's palette: a tile in one orientation, with what it takes to draw it without its biome.
 *
 * @param look empty only for a map file that carries no looks
 */
public record Piece(String tile, Orientation orientation, boolean passable, Optional<Look> look) {
    /** Its own look, or else a plain one. */
    public Look lookOrPlain() {
        return look.orElseGet(() -> Look.plain(tile, passable));
    }
}
