package org.biomeforge.tiledfile;

import org.biomeforge.api.map.Turn;

/** Tiled's global tile ids, whose four highest bits say how the tile is flipped and turned. */
public final class TileIds {
    public static final int HORIZONTAL = 1 << 31;
    public static final int VERTICAL = 1 << 30;

    /** On a hexagonal map, this turns by 60 degrees instead. */
    public static final int DIAGONAL = 1 << 29;

    static final int BY_120 = 1 << 28;

    private static final int FLAGS = HORIZONTAL | VERTICAL | DIAGONAL | BY_120;
    private static final int HALF_CIRCLE = 180;

    private TileIds() {}

    /** Without its flags. An empty cell's is 0. */
    public static int plain(int id) {
        return id & ~FLAGS;
    }

    /** Another tile with the same flags. */
    public static int withTile(int id, int plainId) {
        return id & FLAGS | plainId;
    }

    public static Turn turnOf(int id, boolean hexagonal) {
        boolean horizontal = (id & HORIZONTAL) != 0;
        boolean vertical = (id & VERTICAL) != 0;
        Turn flips = new Turn(vertical ? HALF_CIRCLE : 0, horizontal != vertical);
        if (hexagonal) {
            return flips.then(new Turn(((id & DIAGONAL) != 0 ? 60 : 0) + ((id & BY_120) != 0 ? 120 : 0), false));
        }
        // The diagonal flip is made first.
        return (id & DIAGONAL) != 0 ? new Turn(270, true).then(flips) : flips;
    }

    /** The id of a tile after a further turn. It is unchanged if no flags can say that turn. */
    public static int turned(int id, Turn further, boolean hexagonal) {
        if (plain(id) == 0 || further.equals(Turn.NONE) || further.degrees() % (hexagonal ? 60 : 90) != 0) {
            return id;
        }
        Turn wanted = turnOf(id, hexagonal).then(further);
        int flags = 0;
        // Both of the hexagonal turns together are a half turn, which Tiled writes as two flips.
        while (!turnOf(flags, hexagonal).equals(wanted) || (flags & DIAGONAL) != 0 && (flags & BY_120) != 0) {
            flags += BY_120;
        }
        return flags | plain(id);
    }
}
