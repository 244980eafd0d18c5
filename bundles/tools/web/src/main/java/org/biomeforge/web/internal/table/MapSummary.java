package org.biomeforge.web.internal.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/** What tells one map that was set aside from another. It is kept at the head of the file, where it is quick to read. */
final class MapSummary {
    private static final int MOST_LABELS = 3;
    private static final int LONGEST_TEXT = 40;

    private MapSummary() {}

    static JsonObject of(TileMap map) {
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
        return summary;
    }

    private static String shortened(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_TEXT;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
    }
}
