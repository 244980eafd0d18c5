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

    private static final Pattern AIR = Pattern.compile("air|empty|sky|void|nothing|none|space");

    private final String tile;
    private final Turn turn;
    private final Part part;
    private final boolean passable;
    private final boolean opaque;
    private final boolean climbable;
    private final Optional<Look> look;

    public Piece(
            String tile, Orientation orientation, Part part, boolean passable, boolean opaque, Optional<Look> look) {
        this(tile, Turn.of(orientation), part, passable, opaque, false, look);
    }

    /** A piece of any kind of grid. */
    public Piece(
            String tile,
            Turn turn,
            Part part,
            boolean passable,
            boolean opaque,
            boolean climbable,
            Optional<Look> look) {
        this.tile = tile;
        this.turn = turn;
        this.part = part;
        this.passable = passable;
        this.opaque = opaque;
        this.climbable = climbable;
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

    /** Its turn on a grid of squares. A hex may have one that only {@link #turn} can say. */
    public Orientation orientation() {
        return turn.toOrientation();
    }

    /** How its tile is flipped and turned, on any kind of grid. */
    public Turn turn() {
        return turn;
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

    /** Whether it joins the passable cell above it, on a stacked grid. */
    public boolean climbable() {
        return climbable;
    }

    /** That of the whole tile, upright. It is empty for a map file that carries no looks: see {@link #lookOrPlain}. */
    public Optional<Look> look() {
        return look;
    }

    /** Which cell of the upright tile it is, which is how its look is laid out. For hexes, ask a {@link Footprint}. */
    public Part uprightPart() {
        return new Footprint(Topology.SQUARE, turn).upright(part);
    }

    /** Whether it stands beyond the map's outline, where nothing is drawn or walked. */
    public boolean isBlank() {
        return tile.isEmpty();
    }

    /** Whether a tile blocks sight when nothing says: it does if it is impassable, unless it is named for water. */
    public static boolean isUsuallyOpaque(String tile, boolean passable) {
        return !passable && !WATER.matcher(tile.toLowerCase(Locale.ROOT)).find();
    }

    /** Whether a tile's name says that it is empty. On a stacked grid, such a tile has no ground and blocks no sight. */
    public static boolean isNamedForAir(String tile) {
        return AIR.matcher(tile.toLowerCase(Locale.ROOT)).matches();
    }

    /** Its own look, or else a plain one. */
    public Look lookOrPlain() {
        return look.orElseGet(() -> isBlank() ? BLANK.lookOrPlain() : Look.plain(tile, passable));
    }

    public Piece withLook(Look other) {
        return new Piece(tile, turn, part, passable, opaque, climbable, Optional.of(other));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Piece piece
                && tile.equals(piece.tile)
                && turn.equals(piece.turn)
                && part.equals(piece.part)
                && passable == piece.passable
                && opaque == piece.opaque
                && climbable == piece.climbable
                && look.equals(piece.look);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tile, turn, part, passable, opaque, climbable, look);
    }

    @Override
    public String toString() {
        return tile + "@" + turn + (part.isWhole() ? "" : " " + part);
    }
}
