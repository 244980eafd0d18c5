package org.biomeforge.tiled.internal;

import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.scene.Pose;

/**
 * Cuts the picture into cells, and turns each back upright. Cells of one image then come out alike and share a tile,
 * while a cell that a neighbour shades gets its own; either way Tiled draws what our PNG shows.
 */
final class Slicer implements Picture.Rows {
    private static final int HORIZONTAL = 1 << 31;
    private static final int VERTICAL = 1 << 30;
    private static final int DIAGONAL = 1 << 29;
    /** By quarter turns, then the same when mirrored. Tiled applies the diagonal flip first. */
    private static final int[] FLIPS = {
        0,
        DIAGONAL | HORIZONTAL,
        HORIZONTAL | VERTICAL,
        DIAGONAL | VERTICAL,
        HORIZONTAL,
        DIAGONAL | HORIZONTAL | VERTICAL,
        VERTICAL,
        DIAGONAL
    };

    private final TileMap map;
    private final Atlas atlas;
    private final int side;
    private final int[][] band;
    private final int[] ids;
    private int nextRow;

    Slicer(TileMap map, Atlas atlas, int side) {
        this.map = map;
        this.atlas = atlas;
        this.side = side;
        band = new int[side][];
        ids = new int[map.width() * map.height()];
    }

    /** Each cell's global tile id, with its flip flags. */
    int[] ids() {
        return ids;
    }

    @Override
    public void accept(int[] pixels) {
        band[nextRow % side] = pixels.clone();
        if (++nextRow % side == 0) {
            int y = nextRow / side - 1;
            for (int x = 0; x < map.width(); x++) {
                Piece piece = map.at(x, y);
                int flips = FLIPS[
                        piece.orientation().rotation() / 90
                                + (piece.orientation().mirrored() ? 4 : 0)];
                ids[y * map.width() + x] =
                        piece.isBlank() ? 0 : atlas.add(piece.tile(), piece, upright(x, Pose.of(piece))) | flips;
            }
        }
    }

    private int[] upright(int cellX, Pose pose) {
        int[] tile = new int[side * side];
        float middle = (side - 1) / 2f;
        for (int i = 0; i < tile.length; i++) {
            int x = Math.round(pose.east(i % side - middle, i / side - middle) + middle);
            int y = Math.round(pose.south(i % side - middle, i / side - middle) + middle);
            tile[i] = 0xFF000000 | band[y][cellX * side + x];
        }
        return tile;
    }
}
