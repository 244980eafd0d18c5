package org.biomeforge.mapfile.internal;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.json.Fields;

/** A map's {@code goals}, as in {@code {"route": {"min": 1.2}, "open": {"min": 0, "max": 0.1}}}. */
final class GoalsJson {
    static final String KEY = "goals";

    private GoalsJson() {}

    /** Empty if the key holds anything else. Version 1.0 kept unknown keys, so another tool may have put it there. */
    static Map<String, Range> read(Fields root) {
        Map<String, Range> goals = new LinkedHashMap<>();
        try {
            Fields all = root.object(KEY);
            for (String measure : all.json().keySet()) {
                Fields ends = all.object(measure);
                if (!ends.has("min")
                        || !Set.of("min", "max").containsAll(ends.json().keySet())) {
                    return Map.of();
                }
                goals.put(measure, new Range(ends.number("min", 0), ends.number("max", Range.ANY.max())));
            }
            return goals;
        } catch (InputException notOurs) {
            return Map.of();
        }
    }

    static JsonObject write(Map<String, Range> goals) {
        JsonObject json = new JsonObject();
        goals.forEach((measure, range) -> {
            JsonObject ends = new JsonObject();
            ends.addProperty("min", range.min());
            if (Double.isFinite(range.max())) {
                ends.addProperty("max", range.max());
            }
            json.add(measure, ends);
        });
        return json;
    }
}
