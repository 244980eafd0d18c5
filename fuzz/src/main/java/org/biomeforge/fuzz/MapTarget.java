package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.History;

/** The map file. A map must save and read back the same, draw in every format, and take an undo and a redo. */
final class MapTarget extends Target {
    /** The reasons for which a sound map may go undrawn. Images are only decoded then. */
    private static final Pattern UNDRAWABLE =
            Pattern.compile("the image .* is damaged|the limit of|lie over each other");

    private final Workshop shop;

    MapTarget(Workshop shop) {
        super("map");
        this.shop = shop;
    }

    @Override
    void use(byte[] file) throws IOException {
        TileMap map = shop.open(file);
        check(map, shop);
        draw(map.forPlayers(), "json", shop);
        draw(map, "tmx", shop);
        draw(map, "uvtt", shop);
        if (!map.story().undone().isEmpty()) {
            checkSaved(History.redo(map).map(), shop);
        }
        if (!map.story().done().isEmpty()) {
            checkSaved(History.undo(map).map(), shop);
        }
    }

    /** What every target asks of a map that it has come by. */
    static void check(TileMap map, Workshop shop) throws IOException {
        if (shop.isNew(Objects.hash(
                meaning(map), map.extras(), map.story().done(), map.story().undone()))) {
            checkSaved(map, shop);
            for (String format : List.of("text", "png", "glb")) {
                draw(map, format, shop);
            }
        }
    }

    private static void draw(TileMap map, String format, Workshop shop) throws IOException {
        try {
            shop.render(map, format);
        } catch (InputException refused) {
            if (!UNDRAWABLE.matcher(refused.getMessage()).find()) {
                throw new AssertionError("the map cannot be written as " + format, refused);
            }
        }
    }

    private static void checkSaved(TileMap map, Workshop shop) throws IOException {
        try {
            byte[] saved = shop.render(map, "json");
            TileMap again = shop.open(saved);
            if (!meaning(again).equals(meaning(map)) || !Arrays.equals(saved, shop.render(again, "json"))) {
                throw new AssertionError("the map reads back changed:\n" + new String(saved, StandardCharsets.UTF_8));
            }
        } catch (InputException refused) {
            throw new AssertionError("the map cannot be saved and read back", refused);
        }
    }

    private static List<Object> meaning(TileMap map) {
        return List.of(
                List.of(map.biome(), map.seed(), map.policy(), map.width(), map.wraps(), map.originX(), map.originY()),
                IntStream.range(0, map.width() * map.height()).mapToObj(map::at).toList(),
                map.rules(),
                map.fallbacks(),
                map.story().objects(),
                map.story().kinds(),
                map.story().fog().runs());
    }
}
