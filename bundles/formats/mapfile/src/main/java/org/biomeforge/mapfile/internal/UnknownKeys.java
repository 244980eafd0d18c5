package org.biomeforge.mapfile.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;

/** What a file held that we do not understand, kept as JSON text in the map's extras until it is written again. */
final class UnknownKeys {
    /** Starts the name of an unknown key from the file's top level; the others belong to an entry of one of its lists. */
    private static final String TOP = "/";

    /** Goes before the name of another tool's key when the map becomes one of format 2, in which that key is ours. */
    static final String SET_ASIDE = "x-";

    private UnknownKeys() {}

    static void keepTop(Map<String, String> extras, String key, JsonElement value) {
        extras.put(TOP + key, value.toString());
    }

    static Map<String, String> top(TileMap map) {
        Map<String, String> top = new LinkedHashMap<>();
        map.extras().forEach((key, json) -> {
            if (key.startsWith(TOP)) {
                top.put(key.substring(TOP.length()), json);
            }
        });
        return top;
    }

    /** The keys of an entry that are not among those known, or nothing if there are none. */
    static String of(Fields entry, Set<String> known) {
        JsonObject unknown = new JsonObject();
        entry.json().asMap().forEach(unknown::add);
        known.forEach(unknown::remove);
        return unknown.isEmpty() ? "" : unknown.toString();
    }

    /** As {@link #addTo}, but a key that has gained a meaning since it was read is set aside. */
    static JsonObject addBeneath(JsonObject entry, String unknownKeys, Set<String> reserved) {
        addTo(new JsonObject(), unknownKeys).asMap().forEach((key, value) -> {
            boolean isTaken = entry.has(key) || reserved.contains(key);
            entry.add(isTaken ? SET_ASIDE + key : key, value);
        });
        return entry;
    }

    static JsonObject addTo(JsonObject entry, String unknownKeys) {
        if (!unknownKeys.isEmpty()) {
            JsonParser.parseString(unknownKeys).getAsJsonObject().asMap().forEach(entry::add);
        }
        return entry;
    }

    /** Looks nest deeply but never change, so one that we would not write in the same way is kept whole. */
    static void keepLook(Map<String, String> extras, Look look, Fields entry, ModelJson models) {
        JsonObject ours = LookJson.write(look, models);
        if (!ours.equals(entry.json())) {
            extras.put(keyOf(ours), withoutModels(entry.json()).toString());
        }
    }

    /** A look's models are always written afresh, as they refer to a list whose order may have changed. */
    private static JsonObject withoutModels(JsonObject look) {
        JsonObject rest = new JsonObject();
        look.asMap().forEach(rest::add);
        if (rest.remove("models") != null) {
            rest.remove("model");
        }
        return rest;
    }

    private static String keyOf(JsonObject look) {
        return "look " + look.toString().replaceAll(",\"source\":[0-9]+", "");
    }

    static String restoreLook(TileMap map, Look look, ModelJson models) {
        JsonObject ours = LookJson.write(look, models);
        String kept = map.extras().get(keyOf(ours));
        if (kept == null) {
            return ours.toString();
        }
        return ours.has("models") ? addTo(ours, kept).toString() : kept;
    }
}
