package org.biomeforge.shared.rooms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.shared.rooms.RoomExits.Exit;

/** Words the sections of one map's key. */
final class KeyWriter {
    private static final int MOST_DESTINATIONS = 4;
    private static final int NO_LEVEL = -1;
    private static final List<String> COUNTS = List.of("two", "three", "four", "five", "six", "seven", "eight", "nine");

    private final TileMap map;
    private final Extent extent;
    private final RoomExits exits;
    private final Map<Integer, List<MapObject>> objectsAt = new LinkedHashMap<>();
    private final List<MapObject> keys = new ArrayList<>();
    private final List<MapObject> locks = new ArrayList<>();

    /** The cells whose objects a room's section has told of. */
    private final Set<Integer> told = new HashSet<>();

    /** That of the room that is being written about, if it has just one. */
    private int level = NO_LEVEL;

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
        level = NO_LEVEL;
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
        Box box = room.cells()
                .mapToObj(cell -> Box.of(extent.cell(cell)))
                .reduce(Box::including)
                .get();
        level = box.levels() == 1 ? box.bottom() : NO_LEVEL;
        List<String> items = new ArrayList<>(List.of(placeOf(box)));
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

    private String placeOf(Box box) {
        String size = map.cellSize()
                .filter(any -> !extent.topology().isHex())
                .map(cell -> ", " + cell.across(box.area().width()) + " by "
                        + cell.across(box.area().height()))
                .orElse("");
        String levels = box.levels() > 1 ? "Levels " + box.bottom() + " to " + box.top() : "Level " + box.bottom();
        String corners = "from " + flat(box.first()) + " to " + flat(box.last());
        return RoomDescriber.capitalized((extent.topology().hasLevels() ? levels + ", " : "") + corners + size + ".");
    }

    private static String flat(Cell cell) {
        return cell.x() + "," + cell.y();
    }

    /** With its level, unless that is the one that the section is about. */
    private String nameOf(Cell cell) {
        return flat(cell) + (extent.topology().hasLevels() && cell.z() != level ? " on level " + cell.z() : "");
    }

    private String namesOf(List<MapObject> objects) {
        return listed(objects.stream().map(object -> nameOf(object.position())).collect(Collectors.toList()));
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private List<String> itemsOf(List<MapObject> objects) {
        Map<Object, List<MapObject>> alike = new LinkedHashMap<>();
        for (MapObject object : objects) {
            alike.computeIfAbsent(isPlain(object) ? titleOf(object) : object, unseen -> new ArrayList<>())
                    .add(object);
        }
        List<String> items = new ArrayList<>();
        for (List<MapObject> group : alike.values()) {
            String title = titleOf(group.get(0));
            String counted = group.size() == 1
                    ? title
                    : countOf(group.size()) + " " + title + (title.endsWith("s") ? "es" : "s");
            items.add(RoomDescriber.capitalized(counted) + " at " + namesOf(group) + "." + remarksOn(group.get(0)));
        }
        return items;
    }

    /** From two up. */
    private static String countOf(int count) {
        return count - 2 < COUNTS.size() ? COUNTS.get(count - 2) : Integer.toString(count);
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
        List<MapObject> opened =
                new ArrayList<>(object.key().isEmpty() && object.label().isEmpty() ? List.of() : locks);
        opened.removeIf(lock -> !object.opens(lock));
        remarks.append(
                opened.isEmpty()
                        ? ""
                        : " It opens the " + (opened.size() == 1 ? "lock" : "locks") + " at " + namesOf(opened) + ".");
        remarks.append(object.leadsTo().isEmpty() ? "" : " It leads to the map " + object.leadsTo() + ".");
        return remarks + (object.note().isEmpty() ? "" : " " + object.note());
    }

    private String whereIs(MapObject object) {
        int room = exits.numberAt(object.cell(extent));
        return room == RoomExits.NO_ROOM ? "at " + nameOf(object.position()) : "in room " + room;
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
                + nameOf(extent.cell(exit.cell())) + destinationsOf(exit) + "."
                + (doors.isEmpty() ? "" : remarksOn(doors.get(0)));
    }

    /** A way to very many rooms, such as a street, is not told of. */
    private static String destinationsOf(Exit exit) {
        if (exit.rooms().isEmpty() || exit.rooms().size() > MOST_DESTINATIONS) {
            return "";
        }
        return (exit.rooms().size() == 1 ? ", to room " : ", to rooms ")
                + listed(exit.rooms().stream().map(String::valueOf).collect(Collectors.toList()));
    }
}
