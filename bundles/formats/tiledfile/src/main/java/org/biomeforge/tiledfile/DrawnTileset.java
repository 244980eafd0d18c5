package org.biomeforge.tiledfile;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Piece;
import org.jspecify.annotations.Nullable;

/** A tileset of our own drawing, which has each different tile once. */
public final class DrawnTileset {
    private static final long MOST_PIXELS = 1L << 25;

    private final int firstId;
    private final int tileWidth;
    private final int tileHeight;
    private final Map<List<Object>, Integer> ids = new HashMap<>();
    private final List<Sprite> sprites = new ArrayList<>();
    private final List<TiledElement> tiles = new ArrayList<>();

    public DrawnTileset(int firstId, int tileWidth, int tileHeight) {
        this.firstId = firstId;
        this.tileWidth = tileWidth;
        this.tileHeight = tileHeight;
    }

    /**
     * @param piece the one that it shows, if it is no token or fog
     * @return its global id
     */
    public int add(String type, @Nullable Piece piece, int[] argb) {
        return ids.computeIfAbsent(List.of(type, piece != null && piece.passable(), IntBuffer.wrap(argb)), unseen -> {
            if ((tiles.size() + 1L) * tileWidth * tileHeight > MOST_PIXELS) {
                throw new InputException(
                        "the tileset would pass the limit of 32 million pixels; use a smaller cell size");
            }
            TiledElement tile = new TiledElement("tile").set("id", tiles.size()).set("type", type);
            if (piece != null) {
                tile.addProperty("passable", piece.passable()).addProperty("opaque", piece.opaque());
            }
            if (piece != null && piece.climbable()) {
                tile.addProperty("climb", true);
            }
            tiles.add(tile);
            sprites.add(new Sprite(tileWidth, tileHeight, argb));
            return firstId + tiles.size() - 1;
        });
    }

    public boolean isEmpty() {
        return tiles.isEmpty();
    }

    /** Puts it and its sheet into a map. */
    public void addTo(TiledDocument document, String name) {
        int columns = Math.max(1, (int) Math.ceil(Math.sqrt(tiles.size())));
        int rows = Math.max(1, (tiles.size() + columns - 1) / columns);
        Sprite sheet = new Sprite(columns * tileWidth, rows * tileHeight);
        for (int id = 0; id < sprites.size(); id++) {
            sheet.paste(sprites.get(id), id % columns * tileWidth, id / columns * tileHeight);
        }
        TiledElement tileset = new TiledElement("tileset")
                .set("firstgid", firstId)
                .set("name", name)
                .set("tilewidth", tileWidth)
                .set("tileheight", tileHeight)
                .set("tilecount", columns * rows)
                .set("columns", columns);
        tileset.add("image")
                .set("source", document.files().addImage("tiles.png", Optional.empty(), sheet.toPng()))
                .set("width", sheet.width())
                .set("height", sheet.height());
        tileset.children().addAll(tiles);
        document.addTileset(tileset);
    }
}
