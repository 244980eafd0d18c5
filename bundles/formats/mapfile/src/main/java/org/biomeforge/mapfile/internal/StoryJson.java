package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Step;
import org.biomeforge.input.Allowance;
import org.biomeforge.json.Fields;

/** Objects and edits, to and from JSON. */
final class StoryJson {
    private static final Set<String> OBJECT_KEYS = Set.of("kind", "x", "y", "label", "note", "hidden", "locked", "key");
    private static final Set<String> STEP_KEYS = Set.of("action", "area", "cells", "objects", "fog", "fallbacks");

    private final FormatVersion version;
    private final FigureJson figures;
    private final Allowance roomCells = new Allowance("its edits of rooms have", 2L * Extent.MOST_CELLS, "cells");

    StoryJson(FormatVersion version, FigureJson figures) {
        this.figures = figures;
        this.version = version;
    }

    JsonObject write(MapObject object) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", object.kind());
        json.addProperty("x", object.x());
        json.addProperty("y", object.y());
        if (version == FormatVersion.TWO) {
            json.addProperty("z", object.z());
        }
        addText(json, "label", object.label());
        addText(json, "note", object.note());
        addText(json, "key", object.key());
        if (object.isHidden()) {
            json.addProperty("hidden", true);
        }
        if (object.isLocked()) {
            json.addProperty("locked", true);
        }
        if (object.door() == DoorState.SHUT) {
            json.addProperty("shut", true);
        }
        object.lastSeen().ifPresent(state -> json.addProperty("lastSeen", state.toString()));
        addText(json, "leadsTo", object.leadsTo());
        if (!object.figure().equals(Figure.PLAIN)) {
            json.add(FigureJson.KEY, figures.write(object.figure()));
        }
        return UnknownKeys.addBeneath(
                json, object.extras(), version.keys(Set.of(), "shut", "lastSeen", FigureJson.KEY));
    }

    MapObject readObject(Fields json) {
        int level = version == FormatVersion.TWO ? json.whole("z", 0) : 0;
        Set<String> known = version.keys(OBJECT_KEYS, "z", "shut", "lastSeen");
        Optional<Figure> figure = figures.read(json);
        figure.ifPresent(ours -> known.add(FigureJson.KEY));
        // In version 1.0 the key was free for other tools, which may have given it more than a name.
        String leadsTo =
                json.json().get("leadsTo") instanceof JsonPrimitive text && text.isString() ? text.getAsString() : "";
        if (!leadsTo.isEmpty()) {
            known.add("leadsTo");
        }
        boolean shut = version == FormatVersion.TWO && json.flag("shut", false);
        Optional<DoorState> lastSeen = version == FormatVersion.TWO && json.has("lastSeen")
                ? Optional.of(DoorState.named(json.text("lastSeen")))
                : Optional.empty();
        return new MapObject(json.text("kind"), new Cell(json.whole("x"), json.whole("y"), level))
                .withText(json.text("label", ""), json.text("note", ""))
                .withHidden(json.flag("hidden", false))
                .withFigure(figure.orElse(Figure.PLAIN))
                .withLeadsTo(leadsTo)
                .withLastSeen(lastSeen)
                .withDoor(shut ? DoorState.SHUT : DoorState.OPEN)
                .withLock(json.flag("locked", false), json.text("key", ""))
                .withExtras(UnknownKeys.of(json, known));
    }

    JsonObject write(Step step) {
        JsonObject json = new JsonObject();
        json.addProperty("action", step.action());
        Area area = step.area();
        addNumbers(json, "area", List.of(area.west(), area.north(), area.east(), area.south()));
        if (version == FormatVersion.TWO && !step.box().equals(Box.of(area))) {
            addNumbers(json, "levels", List.of(step.box().bottom(), step.box().top()));
        }
        List<Integer> cells = new ArrayList<>();
        step.cells().forEach(change -> cells.addAll(List.of(change.cell(), change.before(), change.after())));
        addNumbers(json, "cells", cells);
        addNumbers(json, "fog", step.fog().runs());
        addNumbers(json, "fallbacks", step.fallbacks());
        JsonArray objects = new JsonArray();
        for (Step.ObjectChange change : step.objects()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("index", change.index());
            change.before().ifPresent(object -> entry.add("before", write(object)));
            change.after().ifPresent(object -> entry.add("after", write(object)));
            objects.add(entry);
        }
        if (!objects.isEmpty()) {
            json.add("objects", objects);
        }
        if (!step.rooms().isEmpty()) {
            json.add(RoomJson.KEY, RoomJson.write(step.rooms()));
        }
        step.sight().ifPresent(change -> {
            JsonObject sides = new JsonObject();
            sides.add("before", SightJson.write(change.before()));
            sides.add("after", SightJson.write(change.after()));
            json.add(SightJson.KEY, sides);
        });
        return UnknownKeys.addBeneath(
                json, step.extras(), version.keys(Set.of(), "levels", SightJson.KEY, RoomJson.KEY));
    }

    Step readStep(Fields json, int cellsInMap) {
        List<Integer> area = json.wholes("area");
        List<Integer> numbers = json.wholes("cells");
        if (area.size() != 4 || numbers.size() % 3 != 0) {
            throw new InputException("'" + json.path() + "area' must be four numbers, and its 'cells' come in threes");
        }
        List<Step.CellChange> cells = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i += 3) {
            cells.add(new Step.CellChange(numbers.get(i), numbers.get(i + 1), numbers.get(i + 2)));
        }
        List<Step.ObjectChange> objects = new ArrayList<>();
        for (Fields change : json.objects("objects")) {
            if (change.whole("index") < 0 || change.whole("index") == Integer.MAX_VALUE) {
                throw new InputException("'" + change.path() + "index' is not an index into 'objects'");
            }
            objects.add(new Step.ObjectChange(change.whole("index"), side(change, "before"), side(change, "after")));
        }
        Step step = new Step(
                json.text("action"),
                onLevels(new Area(area.get(0), area.get(1), area.get(2), area.get(3)), json),
                cells,
                objects,
                CellSet.ofRuns(json.wholes("fog"), cellsInMap),
                json.wholes("fallbacks"),
                UnknownKeys.of(json, version.keys(STEP_KEYS, "levels", SightJson.KEY, RoomJson.KEY)));
        if (version == FormatVersion.ONE) {
            return step;
        }
        Fields sight = json.object(SightJson.KEY);
        return step.withSight(SightJson.read(sight.object("before")), SightJson.read(sight.object("after")))
                .withRooms(RoomJson.readChanges(json, cellsInMap, roomCells));
    }

    private Box onLevels(Area area, Fields step) {
        if (version == FormatVersion.ONE || !step.has("levels")) {
            return Box.of(area);
        }
        List<Integer> levels = step.wholes("levels");
        if (levels.size() != 2) {
            throw new InputException("'" + step.path() + "levels' must be [bottom, top]");
        }
        return new Box(area, levels.get(0), levels.get(1));
    }

    private Optional<MapObject> side(Fields change, String key) {
        return change.has(key) ? Optional.of(readObject(change.object(key))) : Optional.empty();
    }

    static void addText(JsonObject json, String key, String text) {
        if (!text.isEmpty()) {
            json.addProperty(key, text);
        }
    }

    private static void addNumbers(JsonObject json, String key, List<Integer> numbers) {
        if (!numbers.isEmpty()) {
            JsonArray array = new JsonArray();
            numbers.forEach(array::add);
            json.add(key, array);
        }
    }
}
