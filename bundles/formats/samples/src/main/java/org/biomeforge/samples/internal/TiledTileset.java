package org.biomeforge.samples.internal;

import java.awt.image.BufferedImage;
import java.awt.image.RasterFormatException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.input.UserFiles;

/** One tileset of a Tiled map, embedded or in a file of its own. */
final class TiledTileset {
    final int firstId;
    private final TiledFile set;
    private final Path base;
    private final TiledFolder folder;
    private final Map<Integer, TiledFile> tiles = new HashMap<>();

    TiledTileset(TiledFile entry, Path map, TiledFolder folder) {
        this.folder = folder;
        firstId = entry.whole("firstgid", 1);
        String source = entry.get("source", "");
        base = source.isEmpty()
                ? map
                : UserFiles.beside(map, source).orElseThrow(() -> new InputException(UserFiles.missing(source)));
        set = source.isEmpty() ? entry : folder.tileset(base);
        set.all("tile").forEach(tile -> tiles.put(tile.whole("id", 0), tile));
    }

    private Optional<TiledFile> tile(int id) {
        return Optional.ofNullable(tiles.get(id - firstId));
    }

    /** The same for a tile in every map that uses the tileset. */
    String key(int id) {
        return set.get("name", "") + " " + set.get("image", "") + " " + (id - firstId);
    }

    String name(int id) {
        return tile(id).map(tile -> tile.get("type", tile.get("class", "")))
                .filter(type -> !type.isBlank())
                .orElse("tile" + (id - firstId));
    }

    Optional<Boolean> flag(int id, String property) {
        return tile(id).stream()
                .flatMap(tile -> tile.all("property").stream())
                .filter(one -> one.get("name", "").equals(property))
                .map(one -> one.get("value", "").equals("true"))
                .findFirst();
    }

    Optional<BufferedImage> image(int id) {
        Optional<String> own = tile(id).map(tile -> tile.values().get("image"));
        return own.isPresent()
                ? folder.picture(base, own.get())
                : folder.picture(base, set.get("image", "")).map(sheet -> cut(sheet, id - firstId));
    }

    private BufferedImage cut(BufferedImage sheet, int index) {
        int width = set.whole("tilewidth", 0);
        int height = set.whole("tileheight", 0);
        int margin = set.whole("margin", 0);
        int spacing = set.whole("spacing", 0);
        try {
            int columns = (sheet.getWidth() - margin + spacing) / (width + spacing);
            return sheet.getSubimage(
                    margin + index % columns * (width + spacing),
                    margin + index / columns * (height + spacing),
                    width,
                    height);
        } catch (RasterFormatException | ArithmeticException | IllegalArgumentException outside) {
            throw new InputException("the tileset " + Suggestions.quote(set.get("name", "")) + " has no tile " + index);
        }
    }
}
