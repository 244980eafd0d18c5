package org.biomeforge.api.map;

import java.util.Optional;
import java.util.regex.Pattern;
import org.biomeforge.api.look.Look;

/**
 * An entry of a map's palette: a tile in one orientation, with what it takes to draw it without its biome.
 *
 * @param opaque whether it blocks sight
 * @param look that of the whole tile; empty only for a map file that carries no looks
 */
public record Piece(
        String tile, Orientation orientation, Part part, boolean passable, boolean opaque, Optional<Look> look) {
    /** What stands in a cell beyond the map's outline. No tile can have its name, which is empty. */
    public static final Piece BLANK = new Piece(
            "",
            Orientation.UPRIGHT,
            false,
            false,
            Optional.of(Look.plain("", false).withColor(0x23262E).withGlyph(" ")));

    private static final Pattern WATER =
            Pattern.compile("(?i)water|(?<![a-z])(lake|river|sea|ocean|pond|shore|stream|lava)s?(?![a-z])");

    /** A tile of one cell. */
    public Piece(String tile, Orientation orientation, boolean passable, boolean opaque, Optional<Look> look) {
        this(tile, orientation, Part.WHOLE, passable, opaque, look);
    }

    /** Which cell of the upright tile it is, which is how its look is laid out. */
    public Part uprightPart() {
        return part.moved(orientation.inverse());
    }

    public boolean isBlank() {
        return tile.isEmpty();
    }

    /** Whether a tile blocks sight when nothing says: it does if it is impassable, unless it is named for water. */
    public static boolean isUsuallyOpaque(String tile, boolean passable) {
        return !passable && !WATER.matcher(tile).find();
    }

    /** Its own look, or else a plain one. */
    public Look lookOrPlain() {
        return look.orElseGet(() -> isBlank() ? BLANK.lookOrPlain() : Look.plain(tile, passable));
    }

    public Piece withLook(Look other) {
        return new Piece(tile, orientation, part, passable, opaque, Optional.of(other));
    }
}
