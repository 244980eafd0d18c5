package org.biomeforge.tiled.internal;

import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.scene.Pose;
import org.biomeforge.tiledfile.DrawnTileset;
import org.biomeforge.tiledfile.TileIds;

/**
 * Cuts the picture into cells, and turns each back upright. Cells of one image then come out alike and share a tile,
 * while a cell that a neighbour shades gets its own; either way Tiled draws what our PNG shows.
 */
final class Slicer implements Picture.Rows {
    private final TileMap map;
    private final DrawnTileset tileset;
    private final int side;
    private final int[][] band;
    private final int[] ids;
    private int nextRow;

    Slicer(TileMap map, DrawnTileset tileset, int side) {
        this.map = map;
        this.tileset = tileset;
        this.side = side;
        band = new int[side][];
        ids = new int[map.extent().size()];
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
                ids[map.extent().number(x, y, 0)] = piece.isBlank()
                        ? 0
                        : TileIds.turned(
                                tileset.add(piece.tile(), piece, upright(x, Pose.of(piece))), piece.turn(), false);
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
