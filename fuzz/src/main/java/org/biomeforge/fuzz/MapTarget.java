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
    private static final Pattern UNDRAWABLE = Pattern.compile(
            "the image .* is damaged|the Tiled map that|the limit of|lie over each other|does not work on a [a-z-]+ grid");

    private final Sandbox sandbox;

    MapTarget(Sandbox sandbox) {
        super("map");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        TileMap map = sandbox.open(file);
        check(map, sandbox);
        draw(map.forPlayers(), "json", sandbox);
        draw(map, "tmx", sandbox);
        draw(map, "uvtt", sandbox);
        draw(map, "csv", sandbox);
        drawScene(map, sandbox);
        if (!map.story().undone().isEmpty()) {
            checkSaved(History.redo(map).map(), sandbox);
        }
        if (!map.story().done().isEmpty()) {
            checkSaved(History.undo(map).map(), sandbox);
        }
    }

    /** A scene needs each tile's place in its sheet, so a damaged Tiled tileset is a reason to refuse it. */
    static void drawScene(TileMap map, Sandbox sandbox) throws IOException {
        try {
            draw(map, "tscn", sandbox);
        } catch (AssertionError failure) {
            boolean cameFromTiled = map.tiled().isPresent()
                    || map.piecesInUse().stream()
                            .anyMatch(piece -> piece.lookOrPlain().tiled().isPresent());
            if (!cameFromTiled || !(failure.getCause() instanceof InputException)) {
                throw failure;
            }
        }
    }

    /** What every target asks of a map that it has come by. */
    static void check(TileMap map, Sandbox sandbox) throws IOException {
        if (sandbox.isNew(Objects.hash(
                meaning(map), map.extras(), map.story().done(), map.story().undone()))) {
            checkSaved(map, sandbox);
            for (String format : List.of("text", "key", "png", "glb")) {
                draw(map, format, sandbox);
            }
        }
    }

    static void draw(TileMap map, String format, Sandbox sandbox) throws IOException {
        try {
            sandbox.render(map, format);
        } catch (InputException refused) {
            if (!UNDRAWABLE.matcher(refused.getMessage()).find()) {
                throw new AssertionError("the map cannot be written as " + format, refused);
            }
        }
    }

    private static void checkSaved(TileMap map, Sandbox sandbox) throws IOException {
        try {
            byte[] saved = sandbox.render(map, "json");
            TileMap again = sandbox.open(saved);
            if (!meaning(again).equals(meaning(map)) || !Arrays.equals(saved, sandbox.render(again, "json"))) {
                throw new AssertionError("the map reads back changed:\n" + new String(saved, StandardCharsets.UTF_8));
            }
        } catch (InputException refused) {
            throw new AssertionError("the map cannot be saved and read back", refused);
        }
    }

    private static List<Object> meaning(TileMap map) {
        return List.of(
                List.of(map.biome(), map.seed(), map.policy(), map.extent(), map.wrap(), map.originX(), map.originY()),
                IntStream.range(0, map.extent().size()).mapToObj(map::at).toList(),
                map.rules(),
                map.fallbacks(),
                List.of(map.rooms(), map.roofs(), map.zoning(), map.goals(), map.cellSize()),
                map.story().objects(),
                map.story().kinds(),
                map.story().sight(),
                map.story().fog().runs());
    }
}
