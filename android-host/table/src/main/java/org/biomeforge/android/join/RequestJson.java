package org.biomeforge.android.join;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Base64;
import java.util.List;
import org.biomeforge.api.map.Extent;
import org.biomeforge.input.Colors;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.Selection;

/** Writes the shared operations' specs as the HTTP API reads them. */
final class RequestJson {
    private RequestJson() {}

    static JsonObject of(String key, String value) {
        JsonObject json = new JsonObject();
        json.addProperty(key, value);
        return json;
    }

    static JsonObject edit(EditSpec spec, Extent extent) {
        JsonObject json = of("edit", spec.type().toString());
        String areaKey = spec.type().takes(EditType.Argument.FROM) ? "from" : "area";
        spec.area().ifPresent(area -> json.add(areaKey, cells(area, extent)));
        spec.to().ifPresent(to -> json.add("to", cells(to, extent)));
        spec.kind().ifPresent(kind -> json.addProperty("kind", kind));
        spec.figure().ifPresent(id -> json.addProperty("figure", id));
        spec.seed().ifPresent(seed -> json.addProperty("seed", seed));
        spec.switchedOn().ifPresent(on -> json.addProperty("on", on));
        spec.range().ifPresent(range -> json.addProperty("range", range));
        spec.tile().ifPresent(tile -> {
            json.addProperty("tile", tile.name());
            tile.rotation().ifPresent(degrees -> {
                json.addProperty("rotation", degrees);
                json.addProperty("mirrored", tile.mirrored());
            });
        });
        addGoals(spec.goals(), json);
        spec.details().asMap().forEach((key, value) -> json.add(key, detail(key, value)));
        return json;
    }

    private static JsonPrimitive detail(String key, Object value) {
        if (value instanceof Integer number) {
            return key.equals("color") ? new JsonPrimitive(Colors.format(number)) : new JsonPrimitive(number);
        }
        if (value instanceof byte[] file) {
            return new JsonPrimitive(Base64.getEncoder().encodeToString(file));
        }
        return value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }

    /** The API has no word for the whole map, so that is given by its corners. */
    static JsonArray cells(Selection selection, Extent extent) {
        Selection corners = selection.equals(Selection.ALL) ? Selection.of(extent.box()) : selection;
        JsonArray coordinates = new JsonArray();
        corners.from().forEach(coordinates::add);
        if (!corners.isOneCell()) {
            corners.to().forEach(coordinates::add);
        }
        return coordinates;
    }

    /** All that the sheet for a new map can ask for. */
    static JsonObject recipe(MapSpec spec) {
        JsonObject json = of("biome", spec.biome());
        spec.preset().ifPresent(id -> json.addProperty("preset", id));
        spec.width().ifPresent(cells -> json.addProperty("width", cells));
        spec.height().ifPresent(cells -> json.addProperty("height", cells));
        spec.levels().ifPresent(count -> json.addProperty("levels", count));
        spec.seed().ifPresent(seed -> json.addProperty("seed", seed));
        spec.generator().ifPresent(id -> json.addProperty("generator", id));
        spec.policy().ifPresent(id -> json.addProperty("policy", id));
        json.addProperty("difficulty", spec.difficulty());
        addGoals(spec.goals(), json);
        return json;
    }

    private static void addGoals(GoalSpec goals, JsonObject json) {
        List<String> texts = goals.texts();
        if (!texts.isEmpty()) {
            JsonArray list = new JsonArray();
            texts.forEach(list::add);
            json.add("goals", list);
        }
    }
}
