package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;

/** A rule in a map file: {@code {"rule": "distance", "settings": {"tiles": ["camp"], "min": ["6"]}}}. */
final class ClauseJson {
    private static final Set<String> KEYS = Set.of("rule", "settings");

    private ClauseJson() {}

    static List<Clause> read(List<Fields> entries, Map<String, String> extras) {
        List<Clause> clauses = new ArrayList<>();
        for (Fields entry : entries) {
            Fields written = entry.object("settings");
            Map<String, List<String>> settings = new LinkedHashMap<>();
            written.json().keySet().forEach(key -> settings.put(key, written.texts(key)));
            extras.put("rule " + clauses.size(), UnknownKeys.of(entry, KEYS));
            clauses.add(new Clause(entry.text("rule"), settings));
        }
        return clauses;
    }

    static JsonObject write(TileMap map, int index) {
        JsonObject settings = new JsonObject();
        map.rules().get(index).settings().forEach((key, values) -> {
            JsonArray texts = new JsonArray();
            values.forEach(texts::add);
            settings.add(key, texts);
        });
        JsonObject json = new JsonObject();
        json.addProperty("rule", map.rules().get(index).rule());
        json.add("settings", settings);
        return UnknownKeys.addTo(json, map.extras().getOrDefault("rule " + index, ""));
    }
}
