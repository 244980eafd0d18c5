package org.biomeforge.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;

/** Opens and shuts doors as the game master does. */
public final class Doors {
    private Doors() {}

    /**
     * Opens the doors in an area. A locked one is opened only if its cell is the whole area.
     *
     * @throws InputException if the area has no door to open
     */
    public static Edited open(TileMap map, Box box) {
        boolean oneCell = box.first().equals(box.last());
        Predicate<MapObject> wanted = door -> door.door() == DoorState.SHUT || oneCell && door.isLocked();
        check(map, box, "shut door", wanted);
        return change(map, box, DoorState.OPEN, wanted);
    }

    /**
     * Shuts the open doors in an area, but for those in which a figure stands.
     *
     * @throws InputException if the area has no door to shut
     */
    public static Edited shut(TileMap map, Box box) {
        check(map, box, "open door with an empty doorway", canBeShut(map));
        return change(map, box, DoorState.SHUT, canBeShut(map));
    }

    static Predicate<MapObject> canBeShut(TileMap map) {
        Occupants occupants = new Occupants(map);
        return object -> object.isDoor()
                && object.door() == DoorState.OPEN
                && !occupants.find(object.cells(map), MapObject::isFigure).isPresent();
    }

    private static void check(TileMap map, Box box, String what, Predicate<MapObject> wanted) {
        map.extent().check(box);
        if (map.story().objects().stream().noneMatch(door -> box.contains(door.position()) && wanted.test(door))) {
            throw Props.nothingAt(map, box, what, wanted);
        }
    }

    static Edited change(TileMap map, Box box, DoorState state, Predicate<MapObject> wanted) {
        List<Step.ObjectChange> changes = Props.changes(map, box, wanted, door -> Optional.of(door.withDoor(state)));
        boolean open = state == DoorState.OPEN;
        String doors =
                changes.size() == 1 ? changes.get(0).before().get().describe(map.extent()) : changes.size() + " doors";
        return new Edited(
                History.record(map, Props.step(open ? "open" : "shut", box, changes, CellSet.EMPTY)),
                List.of((open ? "Opened " : "Shut ") + doors + "."));
    }
}
