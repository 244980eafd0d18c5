package org.biomeforge.web.internal.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/** What tells one map of the campaign from another. It is kept at the head of the file, where it is quick to read. */
public final class MapSummary {
    private static final int MOST_LABELS = 3;
    private static final int LONGEST_TEXT = 40;

    private MapSummary() {}

    public static JsonObject of(TileMap map) {
        JsonArray labels = new JsonArray();
        map.story().objects().stream()
                .map(MapObject::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .limit(MOST_LABELS)
                .forEach(label -> labels.add(shortened(label)));
        JsonObject summary = new JsonObject();
        summary.addProperty("biome", map.biome());
        summary.addProperty("width", map.width());
        summary.addProperty("height", map.height());
        summary.addProperty("levels", map.extent().levels());
        summary.addProperty("grid", map.topology().id());
        summary.addProperty(
                "edits", map.story().done().size() + map.story().undone().size());
        summary.add("labels", labels);
        summary.addProperty(
                "heroes",
                map.story().objects().stream().filter(MapObject::isHero).count());
        summary.addProperty("fogged", !map.story().fog().isEmpty());
        summary.addProperty("terrain", terrainDigest(map));
        return summary;
    }

    /** It changes when the map's thumbnail does, but not when a figure moves. */
    private static String terrainDigest(TileMap map) {
        ByteBuffer cells = ByteBuffer.allocate(Integer.BYTES * map.extent().size());
        IntStream.range(0, map.extent().size()).forEach(cell -> cells.putInt(map.paletteIndex(cell)));
        return Digest.of(cells.array());
    }

    private static String shortened(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_TEXT;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
    }
}
