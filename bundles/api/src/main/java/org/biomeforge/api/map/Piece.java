package org.biomeforge.api.map;

import java.util.Optional;
import java.util.regex.Pattern;
import org.biomeforge.api.look.Look;

/**
 * An entry of a map's palette: a tile in one orientation, with what it takes to draw it without its biome.
 *
 * @param opaque whether it blocks sight
 * @param look empty only for a map file that carries no looks
 */
public record Piece(String tile, Orientation orientation, boolean passable, boolean opaque, Optional<Look> look) {
    private static final Pattern WATER =
            Pattern.compile("(?i)water|(?<![a-z])(lake|river|sea|ocean|pond|shore|stream|lava)s?(?![a-z])");

    /** Whether a tile blocks sight when nothing says: it does if it is impassable, unless it is named for water. */
    public static boolean isUsuallyOpaque(String tile, boolean passable) {
        return !passable && !WATER.matcher(tile).find();
    }

    /** Its own look, or else a plain one. */
    public Look lookOrPlain() {
        return look.orElseGet(() -> Look.plain(tile, passable));
    }

    public Piece withLook(Look other) {
        return new Piece(tile, orientation, passable, opaque, Optional.of(other));
    }
}
