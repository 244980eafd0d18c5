package org.biomeforge.android.work;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.Selection;

/**
 * What is selected: an object, a cell or an area.
 *
 * @param map as it is shown, so in the players' view nothing here is a secret
 */
public record Subject(TileMap map, Box cells, Optional<MapObject> object) {
    /** A figure comes before what it stands on. */
    static Subject at(Cell cell, TileMap map) {
        List<MapObject> objects = objectsOn(cell, map);
        return objects.isEmpty()
                ? new Subject(map, Box.of(cell), Optional.empty())
                : of(objects.get(objects.size() - 1), map);
    }

    static Subject of(MapObject object, TileMap map) {
        return new Subject(map, Box.of(object.position()), Optional.of(object));
    }

    /** With any figure last. */
    private static List<MapObject> objectsOn(Cell cell, TileMap map) {
        int number = map.extent().number(cell);
        return map.story().figuresLast().stream()
                .filter(object -> object.cells(map).anyMatch(covered -> covered == number))
                .collect(Collectors.toList());
    }

    /** The same thing on the map after a change. A figure with an id is followed to where it has gone. */
    Subject on(TileMap changed) {
        return object.flatMap(before -> changed.story().objects().stream()
                        .filter(now -> before.id().isEmpty()
                                ? now.position().equals(before.position())
                                        && now.kind().equals(before.kind())
                                : now.id().equals(before.id()))
                        .findFirst())
                .map(found -> of(found, changed))
                .orElseGet(() -> isArea() ? new Subject(changed, cells, Optional.empty()) : at(cell(), changed));
    }

    public Cell cell() {
        return cells.first();
    }

    boolean isArea() {
        return !cells.first().equals(cells.last());
    }

    /** What a figure stands on. */
    Optional<MapObject> underneath() {
        return object.filter(MapObject::isFigure).flatMap(figure -> objectsOn(cell(), map).stream()
                .filter(other -> !other.isFigure())
                .findFirst());
    }

    /** The id of the map to which the object leads, or what it stands on; empty for none. */
    public String leadsTo() {
        return underneath()
                .map(Optional::of)
                .orElse(object)
                .map(MapObject::leadsTo)
                .orElse("");
    }

    /** The first numbered room that its cells reach into. */
    public Optional<Room> room() {
        return map.rooms().all().stream()
                .filter(room -> map.extent().numbers(cells).anyMatch(room::contains))
                .findFirst();
    }

    /** The keys that open a door, or the doors that a key opens. */
    List<MapObject> partners() {
        return map.story().objects().stream()
                .filter(other -> object.filter(own -> fits(own, other) || fits(other, own))
                        .isPresent())
                .collect(Collectors.toList());
    }

    private static boolean fits(MapObject key, MapObject door) {
        return door.isDoor() && (door.isLocked() || !door.key().isEmpty()) && key.opens(door);
    }

    /** An edit of the object alone, or else of the cells. */
    public EditSpec toSpec(EditType type) {
        EditSpec spec = EditSpec.of(type);
        if (object.isPresent() && type.takes(EditType.Argument.FILTER)) {
            if (!object.get().id().isEmpty()) {
                return spec.withFigure(object.get().id());
            }
            spec = spec.withKind(object.get().kind());
        }
        return type == EditType.MOVE ? spec.withFrom(Selection.of(cells)) : spec.withArea(Selection.of(cells));
    }
}
