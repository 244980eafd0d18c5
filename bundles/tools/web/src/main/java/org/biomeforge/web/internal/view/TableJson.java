package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;
import org.biomeforge.operations.Operations;
import org.biomeforge.web.internal.table.SetAsideMap;
import org.biomeforge.web.internal.table.SourceProblem;
import org.biomeforge.web.internal.table.TableMap;
import org.biomeforge.web.internal.table.TableSnapshot;

/** The table as the game master is told of it. */
public final class TableJson {
    private static final int LATEST_STEPS = 20;

    private TableJson() {}

    public static JsonObject of(TableSnapshot snapshot, Operations operations) {
        TableMap tableMap = snapshot.current();
        TileMap map = tableMap.map();
        JsonBuilder json = GeometryJson.size(map.extent())
                .and("revision", snapshot.revision())
                .and("mapRevision", snapshot.mapRevision())
                .and("catalogRevision", snapshot.catalogRevision())
                .and("map", tableMap.id())
                .and("biome", map.biome())
                .and("seed", map.seed())
                .and("policy", map.policy())
                .and("outdated", tableMap.outdated())
                .and("objects", ObjectJson.objects(map))
                .and("rooms", ObjectJson.rooms(map))
                .and("sight", sight(map.story().sight()))
                .and("signals", snapshot.signals().latest())
                .and("reports", snapshot.reports().latest())
                .and("fog", map.story().fog().runs())
                .and("done", steps(map.story().done(), map.extent()))
                .and("undone", steps(map.story().undone(), map.extent()))
                .and("measures", measures(map, operations))
                .and("reach", operations.reach(map))
                .and("warnings", tableMap.warnings())
                .and("kinds", operations.objectKinds(map))
                .and(
                        "rotations",
                        map.topology().turns(true, false).stream()
                                .map(Turn::degrees)
                                .toList())
                .and("formats", operations.engine().catalog().idsFor(Kind.RENDERER, map.topology()))
                .and(
                        "problems",
                        snapshot.problems().stream().map(TableJson::problem).toList())
                .and("irreplaceable", tableMap.isIrreplaceable())
                .and(
                        "earlier",
                        snapshot.earlier().stream().map(SetAsideMap::file).toList())
                .and("name", tableMap.listing().name())
                .and("maps", CampaignJson.maps(snapshot))
                .and("shown", snapshot.shown().map(TableMap::id).orElse(""));
        tableMap.recipe().ifPresent(recipe -> json.and("recipe", recipe.json()));
        return json.build();
    }

    private static JsonObject sight(Sight sight) {
        // A map that has had no hero yet will turn it on for the first.
        JsonBuilder json = JsonBuilder.of("on", !sight.equals(Sight.OFF));
        sight.range().ifPresent(range -> json.and("range", range));
        return json.build();
    }

    private static JsonObject steps(List<Step> steps, Extent extent) {
        return JsonBuilder.of("count", steps.size())
                .and(
                        "latest",
                        steps.stream()
                                .skip(Math.max(0, steps.size() - LATEST_STEPS))
                                .map(step -> step.describe(extent))
                                .toList())
                .build();
    }

    public static List<JsonObject> measures(TileMap map, Operations operations) {
        Map<String, Range> goals = operations.goalsOf(map);
        return operations.measure(map).entrySet().stream()
                .map(measure -> {
                    String name = measure.getKey();
                    double value = measure.getValue();
                    JsonBuilder json = JsonBuilder.of("name", name).and("value", value);
                    Range goal = goals.get(name);
                    if (goal != null) {
                        json.and("min", goal.min()).and("met", goal.contains(value));
                        if (Double.isFinite(goal.max())) {
                            json.and("max", goal.max());
                        }
                    }
                    return json.build();
                })
                .toList();
    }

    private static JsonObject problem(SourceProblem found) {
        return JsonBuilder.of("file", found.problem().place().file())
                .and("line", found.problem().place().line())
                .and("column", found.problem().place().column())
                .and("error", found.problem().isError())
                .and("message", found.problem().message())
                .and("source", found.source())
                .build();
    }
}
