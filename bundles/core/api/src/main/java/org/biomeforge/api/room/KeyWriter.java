package org.biomeforge.api.room;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.room.RoomExits.Exit;

/** Words the sections of one map's key. */
final class KeyWriter {
    private static final int MOST_DESTINATIONS = 4;

    private final TileMap map;
    private final Extent extent;
    private final RoomExits exits;
    private final Map<Integer, List<MapObject>> objectsAt = new LinkedHashMap<>();
    private final List<MapObject> keys = new ArrayList<>();
    private final List<MapObject> locks = new ArrayList<>();

    /** The cells whose objects a room's section has told of. */
    private final Set<Integer> told = new HashSet<>();

    KeyWriter(TileMap map) {
        this.map = map;
        extent = map.extent();
        exits = new RoomExits(map);
        for (MapObject object : map.story().objects()) {
            objectsAt
                    .computeIfAbsent(object.cell(extent), cell -> new ArrayList<>())
                    .add(object);
            if (object.kind().equals(MapObject.KEY)) {
                keys.add(object);
            } else if (object.isLocked()) {
                locks.add(object);
            }
        }
    }

    List<MapKey.Section> sections() {
        List<MapKey.Section> sections =
                map.rooms().all().stream().map(this::sectionOf).collect(Collectors.toList());
        List<MapObject> others = new ArrayList<>(map.story().objects());
        others.removeIf(object -> told.contains(object.cell(extent)) || isPlainDoor(object));
        if (!others.isEmpty()) {
            sections.add(new MapKey.Section(sections.isEmpty() ? "On the map" : "Elsewhere", "", itemsOf(others)));
        }
        return sections;
    }

    private static boolean isPlainDoor(MapObject object) {
        return object.kind().equals(MapObject.DOOR) && isPlain(object) && !object.isHidden();
    }

    /** Whether it can be listed with others of its kind. */
    private static boolean isPlain(MapObject object) {
        return object.label().isEmpty()
                && object.note().isEmpty()
                && object.key().isEmpty()
                && object.leadsTo().isEmpty()
                && !object.isLocked();
    }

    private MapKey.Section sectionOf(Room room) {
        List<MapObject> inside = new ArrayList<>();
        room.cells().forEach(cell -> inside.addAll(tell(cell)));
        List<String> items = new ArrayList<>(List.of(placeOf(room)));
        items.addAll(itemsOf(inside));
        if (exits.isOpenAllRound(room)) {
            items.add("Open on every side.");
        } else {
            exits.of(room).forEach(exit -> items.add(wayOut(exit)));
        }
        String heading = room.number() + "." + (room.name().isEmpty() ? "" : " " + room.name());
        return new MapKey.Section(heading, room.description(), items);
    }

    private List<MapObject> tell(int cell) {
        List<MapObject> here = objectsAt.getOrDefault(cell, List.of());
        if (!here.isEmpty()) {
            told.add(cell);
        }
        return here;
    }

    private String placeOf(Room room) {
        Box box = room.cells()
                .mapToObj(cell -> Box.of(extent.cell(cell)))
                .reduce(Box::including)
                .get();
        String size = map.cellSize()
                .filter(any -> !extent.topology().isHex())
                .map(cell -> ", " + cell.across(box.area().width()) + " by "
                        + cell.across(box.area().height()))
                .orElse("");
        return "At " + extent.name(box) + size + ".";
    }

    private List<String> itemsOf(List<MapObject> objects) {
        Map<Object, List<MapObject>> alike = new LinkedHashMap<>();
        for (MapObject object : objects) {
            alike.computeIfAbsent(isPlain(object) ? titleOf(object) : object, unseen -> new ArrayList<>())
                    .add(object);
        }
        List<String> items = new ArrayList<>();
        for (List<MapObject> group : alike.values()) {
            String cells =
                    group.stream().map(object -> extent.name(object.position())).collect(Collectors.joining("; "));
            String count = group.size() == 1 ? "" : " (" + group.size() + ")";
            items.add(RoomDescriber.capitalized(titleOf(group.get(0))) + count + " at " + cells + "."
                    + remarksOn(group.get(0)));
        }
        return items;
    }

    private static String titleOf(MapObject object) {
        boolean isWay = object.kind().equals(MapObject.DOOR) || object.kind().equals(MapObject.PASSAGE);
        String hidden = isWay ? "secret " : "hidden ";
        String tie = object.kind().equals(MapObject.KEY) && !object.key().isEmpty() ? object.key() + " " : "";
        return (object.isHidden() ? hidden : "")
                + (object.isLocked() ? "locked " : "")
                + tie
                + object.kind()
                + (object.label().isEmpty() ? "" : " “" + object.label() + "”");
    }

    private String remarksOn(MapObject object) {
        StringBuilder remarks = new StringBuilder();
        if (object.isLocked()) {
            keys.stream()
                    .filter(key -> key.opens(object) && !object.key().isEmpty())
                    .findFirst()
                    .ifPresent(key -> remarks.append(" The " + titleOf(key) + " is " + whereIs(key) + "."));
        }
        String opened = locks.stream()
                .filter(lock -> object.opens(lock) && !lock.key().isEmpty())
                .map(lock -> extent.name(lock.position()))
                .collect(Collectors.joining("; "));
        remarks.append(opened.isEmpty() ? "" : " It opens " + opened + ".");
        remarks.append(object.leadsTo().isEmpty() ? "" : " It leads to the map " + object.leadsTo() + ".");
        return remarks + (object.note().isEmpty() ? "" : " " + object.note());
    }

    private String whereIs(MapObject object) {
        int room = exits.numberAt(object.cell(extent));
        return room == RoomExits.NO_ROOM ? "at " + extent.name(object.position()) : "in room " + room;
    }

    private String wayOut(Exit exit) {
        Topology topology = extent.topology();
        List<MapObject> doors = new ArrayList<>(objectsAt.getOrDefault(exit.cell(), List.of()));
        doors.removeIf(object ->
                !object.kind().equals(MapObject.DOOR) && !object.kind().equals(MapObject.PASSAGE));
        String what = topology.isSide(exit.direction()) ? "opening" : "stairs";
        if (!doors.isEmpty()) {
            what = titleOf(doors.get(0));
        }
        if (doors.size() == objectsAt.getOrDefault(exit.cell(), List.of()).size()) {
            told.add(exit.cell());
        }
        return RoomDescriber.capitalized(topology.name(exit.direction())) + ": " + what + " at "
                + extent.name(exit.cell()) + destinationsOf(exit) + "."
                + (doors.isEmpty() ? "" : remarksOn(doors.get(0)));
    }

    /** A way to very many rooms, such as a street, is not told of. */
    private static String destinationsOf(Exit exit) {
        if (exit.rooms().isEmpty() || exit.rooms().size() > MOST_DESTINATIONS) {
            return "";
        }
        return (exit.rooms().size() == 1 ? ", to room " : ", to rooms ")
                + exit.rooms().stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
