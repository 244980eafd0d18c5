package org.biomeforge.api.map;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.biomeforge.api.look.Look;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a map's palette: one cell of a tile in one orientation, with what it takes to draw it without its biome. It
 * is an immutable value. Whoever draws a map must expect {@linkplain #isBlank blank} pieces, and the parts of large tiles.
 */
public final class Piece {
    /** What stands in a cell beyond the map's outline. No tile can have its name, which is empty. */
    public static final Piece BLANK = new Piece(
            "",
            Orientation.UPRIGHT,
            false,
            false,
            Optional.of(Look.plain("", false).withColor(0x23262E).withGlyph(" ")));

    private static final Pattern WATER =
            Pattern.compile("water|(?<![a-z])(lake|river|sea|ocean|pond|shore|stream|lava)s?(?![a-z])");

    private final String tile;
    private final Orientation orientation;
    private final Part part;
    private final boolean passable;
    private final boolean opaque;
    private final Optional<Look> look;

    public Piece(
            String tile, Orientation orientation, Part part, boolean passable, boolean opaque, Optional<Look> look) {
        this.tile = tile;
        this.orientation = orientation;
        this.part = part;
        this.passable = passable;
        this.opaque = opaque;
        this.look = look;
    }

    /** A tile of one cell. */
    public Piece(String tile, Orientation orientation, boolean passable, boolean opaque, Optional<Look> look) {
        this(tile, orientation, Part.WHOLE, passable, opaque, look);
    }

    /** The tile's name in its biome. */
    public String tile() {
        return tile;
    }

    public Orientation orientation() {
        return orientation;
    }

    /** Which cell of the tile it is, as the tile stands in the map. */
    public Part part() {
        return part;
    }

    public boolean passable() {
        return passable;
    }

    /** Whether it blocks sight. */
    public boolean opaque() {
        return opaque;
    }

    /** That of the whole tile, upright. It is empty for a map file that carries no looks: see {@link #lookOrPlain}. */
    public Optional<Look> look() {
        return look;
    }

    /** Which cell of the upright tile it is, which is how its look is laid out. */
    public Part uprightPart() {
        return part.moved(orientation.inverse());
    }

    /** Whether it stands beyond the map's outline, where nothing is drawn or walked. */
    public boolean isBlank() {
        return tile.isEmpty();
    }

    /** Whether a tile blocks sight when nothing says: it does if it is impassable, unless it is named for water. */
    public static boolean isUsuallyOpaque(String tile, boolean passable) {
        return !passable && !WATER.matcher(tile.toLowerCase(Locale.ROOT)).find();
    }

    /** Its own look, or else a plain one. */
    public Look lookOrPlain() {
        return look.orElseGet(() -> isBlank() ? BLANK.lookOrPlain() : Look.plain(tile, passable));
    }

    public Piece withLook(Look other) {
        return new Piece(tile, orientation, part, passable, opaque, Optional.of(other));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Piece piece
                && tile.equals(piece.tile)
                && orientation.equals(piece.orientation)
                && part.equals(piece.part)
                && passable == piece.passable
                && opaque == piece.opaque
                && look.equals(piece.look);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tile, orientation, part, passable, opaque, look);
    }

    @Override
    public String toString() {
        return tile + "@" + orientation + (part.isWhole() ? "" : " " + part);
    }
}
