package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.Colors;
import org.biomeforge.web.internal.table.Digest;

/** A map's objects and rooms. It leaves nothing out, so for players it is given their view. */
final class ObjectJson {
    private ObjectJson() {}

    static List<JsonObject> objects(TileMap map) {
        return map.story().objects().stream().map(object -> object(object, map)).toList();
    }

    /** As in the map file, a detail is there only if it applies. */
    private static JsonObject object(MapObject object, TileMap map) {
        JsonBuilder json = place(JsonBuilder.of("kind", object.kind()), object.position(), map.topology())
                .andIf(!object.label().isEmpty(), "label", object.label())
                .andIf(!object.note().isEmpty(), "note", object.note())
                .andIf(!object.key().isEmpty(), "key", object.key())
                .andIf(object.isHidden(), "hidden", true)
                .andIf(object.isLocked(), "locked", true)
                .andIf(object.isDoor(), "door", object.door().toString())
                .andIf(!object.leadsTo().isEmpty(), "leadsTo", object.leadsTo());
        if (object.isFigure()) {
            Figure figure = object.figure();
            json.and("figure", true).andIf(!figure.id().isEmpty(), "id", figure.id());
            figure.color().ifPresent(color -> json.and("color", Colors.format(color)));
            figure.picture().ifPresent(picture -> json.and("picture", Digest.of(picture.bytes())));
            if (figure.size() > 1) {
                List<List<Integer>> covered = object.cells(map)
                        .mapToObj(map.extent()::cell)
                        .map(cell -> List.of(cell.x(), cell.y(), cell.z()))
                        .toList();
                json.and("size", figure.size()).and("covers", covered);
            }
        }
        return json.build();
    }

    private static JsonBuilder place(JsonBuilder json, Cell cell, Topology topology) {
        return json.and("x", cell.x()).and("y", cell.y()).andIf(topology.hasLevels(), "z", cell.z());
    }

    static List<JsonObject> rooms(TileMap map) {
        Map<Room, Integer> labelCells = Rooms.labelCells(map);
        return map.rooms().all().stream()
                .filter(labelCells::containsKey)
                .map(room -> JsonBuilder.of("number", room.number())
                        .and("kind", room.kind())
                        .and("name", room.name())
                        .and("description", room.description())
                        .and(
                                "cell",
                                place(
                                                new JsonBuilder(),
                                                map.extent().cell(labelCells.getOrDefault(room, 0)),
                                                map.topology())
                                        .build())
                        .and("cells", CellSet.of(room.cells()).runs())
                        .build())
                .toList();
    }
}
