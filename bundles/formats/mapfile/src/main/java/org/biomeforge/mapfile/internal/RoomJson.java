package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.Step;
import org.biomeforge.input.Allowance;
import org.biomeforge.json.Fields;

/** Numbered rooms, to and from JSON. Format 1 can hold them: version 1.0 keeps the key, and shows it to no player. */
final class RoomJson {
    /** Not "rooms", which other tools may already keep in map files for ends of their own. */
    static final String KEY = "numberedRooms";

    private static final Set<String> KEYS = Set.of("number", "kind", "name", "description", "cells");

    private RoomJson() {}

    static JsonObject write(Room room) {
        JsonObject json = new JsonObject();
        json.addProperty("number", room.number());
        StoryJson.addText(json, "kind", room.kind());
        StoryJson.addText(json, "name", room.name());
        StoryJson.addText(json, "description", room.description());
        JsonArray runs = new JsonArray();
        room.cells().filter(cell -> !room.contains(cell - 1)).forEach(first -> {
            int count = 1;
            while (room.contains(first + count)) {
                count++;
            }
            runs.add(first);
            runs.add(count);
        });
        json.add("cells", runs);
        return UnknownKeys.addTo(json, room.extras());
    }

    static Rooms readAll(Fields root, int cellsInMap) {
        Allowance cells = new Allowance("its rooms have", cellsInMap, "cells");
        List<Room> rooms = new ArrayList<>();
        root.objects(KEY).forEach(entry -> rooms.add(read(entry, cellsInMap, cells)));
        return new Rooms(rooms);
    }

    static JsonArray write(List<Step.RoomChange> changes) {
        JsonArray array = new JsonArray();
        for (Step.RoomChange change : changes) {
            JsonObject sides = new JsonObject();
            change.before().ifPresent(room -> sides.add("before", write(room)));
            change.after().ifPresent(room -> sides.add("after", write(room)));
            array.add(sides);
        }
        return array;
    }

    /** @param allowance is shared by all of a file's steps */
    static List<Step.RoomChange> readChanges(Fields step, int cellsInMap, Allowance allowance) {
        List<Step.RoomChange> changes = new ArrayList<>();
        for (Fields change : step.objects(KEY)) {
            Function<String, Optional<Room>> side = key ->
                    change.has(key) ? Optional.of(read(change.object(key), cellsInMap, allowance)) : Optional.empty();
            changes.add(new Step.RoomChange(side.apply("before"), side.apply("after")));
        }
        return changes;
    }

    private static Room read(Fields json, int cellsInMap, Allowance allowance) {
        List<Integer> runs = json.wholes("cells");
        IntStream.Builder cells = IntStream.builder();
        for (int i = 0; i < runs.size(); i += 2) {
            int first = runs.get(i);
            int count = i + 1 < runs.size() ? runs.get(i + 1) : -1;
            if (first < 0 || count < 0 || count > cellsInMap - first) {
                throw new InputException(
                        "'" + json.path() + "cells' must be pairs of a first cell and a count, within the map");
            }
            allowance.spend(count);
            IntStream.range(first, first + count).forEach(cells);
        }
        return new Room(json.whole("number"), cells.build())
                .withKind(json.text("kind", ""))
                .withText(json.text("name", ""), json.text("description", ""))
                .withExtras(UnknownKeys.of(json, KEYS));
    }
}
