package org.biomeforge.samples.internal;

import java.awt.image.BufferedImage;
import java.awt.image.RasterFormatException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;
import org.biomeforge.pixels.Pixels;

/** One tileset of a Tiled map, embedded or in a file of its own. */
final class TiledTileset {
    final int firstId;
    private final TiledFile set;
    private final Path base;
    private final Consumer<String> notes;
    private final Map<Integer, TiledFile> tiles = new HashMap<>();
    private final Map<String, Optional<BufferedImage>> pictures = new HashMap<>();

    TiledTileset(TiledFile entry, Path map, Consumer<String> notes) {
        this.notes = notes;
        firstId = entry.whole("firstgid", 1);
        base = entry.values().containsKey("source") ? beside(map, entry.get("source", "")) : map;
        set = base.equals(map) ? entry : TiledFile.read(base);
        set.all("tile").forEach(tile -> tiles.put(tile.whole("id", 0), tile));
    }

    private static Path beside(Path file, String name) {
        try {
            return file.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException unusable) {
            throw new InputException(Suggestions.quote(name) + " cannot be a file's name");
        }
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
                ? picture(own.get())
                : picture(set.get("image", "")).map(sheet -> cut(sheet, id - firstId));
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

    private Optional<BufferedImage> picture(String name) {
        return pictures.computeIfAbsent(name, unseen -> {
            Path file = beside(base, name);
            if (!Files.isRegularFile(file)) {
                notes.accept("the image " + Suggestions.quote(name) + " is missing, so its tiles get plain colours");
                return Optional.empty();
            }
            Art art = Art.image(name, SampleFiles.read(file));
            BufferedImage image = new BufferedImage(art.width(), art.height(), BufferedImage.TYPE_INT_ARGB);
            image.setRGB(0, 0, art.width(), art.height(), Pixels.of(art), 0, art.width());
            return Optional.of(image);
        });
    }
}
