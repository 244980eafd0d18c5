package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Reach;
import org.biomeforge.web.internal.table.EarlierMap;
import org.biomeforge.web.internal.table.Notice;
import org.biomeforge.web.internal.table.Shelf;
import org.biomeforge.web.internal.table.Sitting;
import org.biomeforge.web.internal.table.Snapshot;

/** The table as the game master is told of it. */
public final class TableJson {
    private static final int LATEST_STEPS = 20;

    private TableJson() {}

    public static JsonObject of(Snapshot snapshot, Shelf shelf) {
        Sitting sitting = snapshot.sitting();
        TileMap map = sitting.map();
        Json json = Json.of("revision", snapshot.revision())
                .and("mapRevision", snapshot.mapRevision())
                .and("catalogRevision", snapshot.catalogRevision())
                .and("map", sitting.id())
                .and("biome", map.biome())
                .and("width", map.width())
                .and("height", map.height())
                .and("seed", map.seed())
                .and("policy", map.policy())
                .and("outdated", sitting.outdated())
                .and("objects", objects(map))
                .and("fog", map.story().fog().runs())
                .and("done", steps(map.story().done()))
                .and("undone", steps(map.story().undone()))
                .and("measures", measures(map, shelf))
                .and("reach", Reach.report(map, shelf.find(map.biome()), shelf.engine()))
                .and(
                        "problems",
                        snapshot.notices().stream().map(TableJson::problem).toList())
                .and("precious", sitting.isPrecious())
                .and(
                        "earlier",
                        snapshot.earlier().stream().map(EarlierMap::name).toList())
                .and(
                        "earlierMaps",
                        snapshot.earlier().stream().map(TableJson::earlier).toList());
        sitting.recipe().ifPresent(recipe -> json.and("recipe", recipe.json()));
        return json.build();
    }

    private static JsonObject earlier(EarlierMap map) {
        JsonObject json = map.summary().deepCopy();
        json.addProperty("name", map.name());
        return json;
    }

    static List<JsonObject> objects(TileMap map) {
        return map.story().objects().stream().map(TableJson::object).toList();
    }

    /** As in the map file, a detail is there only if it applies. */
    private static JsonObject object(MapObject object) {
        JsonObject json = Json.of("kind", object.kind())
                .and("x", object.x())
                .and("y", object.y())
                .and("label", object.label())
                .and("note", object.note())
                .and("key", object.key())
                .and("hidden", object.isHidden())
                .and("locked", object.isLocked())
                .build();
        json.asMap()
                .values()
                .removeIf(value -> value.getAsJsonPrimitive().isBoolean()
                        ? !value.getAsBoolean()
                        : value.getAsString().isEmpty());
        return json;
    }

    private static JsonObject steps(List<Step> steps) {
        return Json.of("count", steps.size())
                .and(
                        "latest",
                        steps.stream()
                                .skip(Math.max(0, steps.size() - LATEST_STEPS))
                                .map(Step::toString)
                                .toList())
                .build();
    }

    public static List<JsonObject> measures(TileMap map, Shelf shelf) {
        Map<String, Range> goals = shelf.find(map.biome()).map(Biome::goals).orElse(Map.of());
        Measures measures = Measures.of(map);
        return Measures.NAMES.stream()
                .map(name -> {
                    double value = measures.get(name);
                    Json json = Json.of("name", name).and("value", value);
                    Range goal = goals.get(name);
                    if (goal != null) {
                        json.and("min", goal.min()).and("met", value >= goal.min() && value <= goal.max());
                        if (Double.isFinite(goal.max())) {
                            json.and("max", goal.max());
                        }
                    }
                    return json.build();
                })
                .toList();
    }

    private static JsonObject problem(Notice notice) {
        return Json.of("file", notice.problem().place().file())
                .and("line", notice.problem().place().line())
                .and("column", notice.problem().place().column())
                .and("error", notice.problem().isError())
                .and("message", notice.problem().message())
                .and("source", notice.source())
                .build();
    }
}
