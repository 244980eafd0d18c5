package org.biomeforge.tiledfile;

import java.awt.Rectangle;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Pictures;

/**
 * Copies of the tilesets and images of one map, each under a name with no folder, by which the map and the tilesets refer
 * to it. Any other file that they name, such as a script or a missing image, they name by its absolute path.
 */
final class TiledFiles {
    /** What the map is called beside the copies. */
    static final String MAP_NAME = "map.tmx";

    private static final int MOST_PIXELS = 64 << 20;
    private static final int LONGEST_STEM = 80;

    private final Map<String, TiledElement> tilesets = new TreeMap<>();
    private final Map<String, byte[]> images = new TreeMap<>();
    private final Map<String, String> originals = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>(Set.of(MAP_NAME));
    private final Map<List<String>, Optional<Sprite>> pictures = new HashMap<>();
    private final Allowance pixels = new Allowance("its images have", MOST_PIXELS, "pixels");
    private final Allowance tilePixels = new Allowance("its tiles have", MOST_PIXELS, "pixels");

    TiledFiles() {}

    TiledFiles(TiledSource source, TiledElement map) {
        Set<String> tilesetNames =
                map.all("tileset").stream().map(entry -> entry.get("source")).collect(Collectors.toSet());
        source.files().forEach((name, bytes) -> {
            takenNames.add(name.toLowerCase(Locale.ROOT));
            source.original(name).ifPresent(original -> originals.put(name, original));
            if (tilesetNames.contains(name)) {
                tilesets.put(name, TiledElement.parse(name, bytes));
            } else {
                images.put(name, bytes);
            }
        });
    }

    TiledSource toSource(TiledElement map) {
        Map<String, byte[]> all = new HashMap<>(images);
        tilesets.forEach((name, tileset) -> all.put(name, tileset.toXml().getBytes(StandardCharsets.UTF_8)));
        return new TiledSource(map.toXml(), all, originals);
    }

    /** The attribute by which an element names a file, if it does. */
    static Optional<String> linkOf(TiledElement element) {
        String key =
                switch (element.name()) {
                    case "image", "tileset" -> "source";
                    case "object" -> "template";
                    case "property", "item" -> element.get("type").equals("file") ? "value" : "";
                    default -> "";
                };
        return Optional.of(key).filter(found -> !element.get(found).isEmpty());
    }

    /** @return the name that it gets. A copy is always XML. */
    String addTileset(String wishedName, Optional<String> original, TiledElement tileset) {
        String name = claim(wishedName.replaceFirst("\\.[^.]*$", "") + ".tsx", original);
        tilesets.put(name, tileset);
        return name;
    }

    /** @return the name that it gets */
    String addImage(String wishedName, Optional<String> original, byte[] bytes) {
        String name = claim(wishedName, original);
        images.put(name, bytes);
        return name;
    }

    /** A name that is safe and free on any system, and that packing does not take for code. */
    private String claim(String wished, Optional<String> original) {
        String safe = wished.replaceAll("[^A-Za-z0-9._-]+", "_").replaceFirst("^\\.+", "");
        String ending = safe.toLowerCase(Locale.ROOT).matches(".+\\.(png|jpe?g|gif|bmp|tsx)")
                ? safe.substring(safe.lastIndexOf('.'))
                : ".png";
        String stem = safe.replaceFirst("\\.[^.]*$", "").replaceFirst("(?<=.{" + LONGEST_STEM + "}).*", "");
        stem = stem.isEmpty() ? "art" : stem;
        String name = stem + ending;
        for (int number = 2; !takenNames.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + "-" + number + ending;
        }
        if (original.isPresent()) {
            originals.put(name, original.get());
        }
        return name;
    }

    /** Takes over the files that a copy of another map's element names, and returns that copy. */
    TiledElement adopt(TiledElement element, TiledFiles from) {
        TiledElement copy = element.copy();
        copy.tree().filter(part -> part.is("image") || part.is("tileset")).forEach(part -> {
            String name = part.get("source");
            byte[] image = from.images.get(name);
            if (image != null) {
                part.set(
                        "source",
                        images.containsKey(name) && isSameImage(name, from, name)
                                ? name
                                : addImage(name, from.original(name), image));
            } else if (part.is("tileset") && part.has("source")) {
                TiledElement tileset = from.tileset(name).copy();
                tileset.children().replaceAll(child -> child.is("tileset") ? child : adopt(child, from));
                part.set("source", addTileset(name, from.original(name), tileset));
            }
        });
        return copy;
    }

    Optional<String> original(String name) {
        return Optional.ofNullable(originals.get(name));
    }

    Optional<byte[]> image(String name) {
        return Optional.ofNullable(images.get(name));
    }

    boolean hasTileset(String name) {
        return tilesets.containsKey(name);
    }

    TiledElement tileset(String name) {
        TiledElement tileset = tilesets.get(name);
        if (tileset == null) {
            throw new InputException("it has no copy of the tileset " + Suggestions.quote(name));
        }
        return tileset;
    }

    boolean haveSameOriginal(String name, TiledFiles others, String otherName) {
        return original(name).isPresent() && original(name).equals(others.original(otherName));
    }

    boolean isSameImage(String name, TiledFiles others, String otherName) {
        return images.containsKey(name)
                ? haveSameOriginal(name, others, otherName)
                        || Arrays.equals(images.get(name), others.images.get(otherName))
                : name.equals(otherName);
    }

    /** What an image element shows, without its transparent colour. It is empty if there is no copy of the image. */
    Optional<Sprite> picture(TiledElement image) {
        String name = image.get("source");
        String key = image.get("trans");
        return pictures.computeIfAbsent(
                List.of(name, key), unseen -> image(name).map(bytes -> {
                    Art art = Pictures.read(name, bytes);
                    pixels.spend((long) art.width() * art.height());
                    return key.isBlank() ? Sprite.of(art) : Sprite.of(art).without(LayerStyle.color(key));
                }));
    }

    /** A tile of a picture. Many tiles can name one large rectangle, so they too are held to a limit. */
    Sprite cut(Sprite picture, Rectangle part) {
        tilePixels.spend((long) part.width * part.height);
        return picture.cut(part.x, part.y, part.width, part.height);
    }
}
