package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;

/** The edits of a map's numbered rooms. They change no tile. */
public final class RoomEdits {
    private RoomEdits() {}

    /**
     * Changes the name and description of the room that has a cell in the box. Where there is none, the box becomes a room
     * with the lowest number that is free.
     *
     * @param details its label is the name, and its note the description
     */
    public static Edited describe(TileMap map, Box box, Details details) {
        List<Room> found = roomsIn(map, box);
        if (found.size() > 1) {
            throw new InputException(map.extent().name(box) + " has cells of " + found.get(0) + " and of "
                    + found.get(1) + "; describe takes one room, or an area that is in none");
        }
        Optional<Room> before = found.stream().findFirst();
        if (before.isPresent() && details.isEmpty()) {
            throw new InputException(before.get() + " is numbered already; give it a label or a note");
        }
        Room after = details.applyTo(before.orElseGet(() -> newRoom(map, box)));
        Step step = step("describe", box).withRooms(List.of(new Step.RoomChange(before, Optional.of(after))));
        return new Edited(
                History.record(map, step), List.of((before.isPresent() ? "Described " : "Numbered ") + after + "."));
    }

    /** Takes away the number and the description of each room that has a cell in the box. The others keep theirs. */
    public static Edited unnumber(TileMap map, Box box) {
        List<Room> found = roomsIn(map, box);
        if (found.isEmpty()) {
            throw new InputException("no numbered room is at " + map.extent().name(box));
        }
        Step step = step("unnumber", box)
                .withRooms(found.stream()
                        .map(room -> new Step.RoomChange(Optional.of(room), Optional.empty()))
                        .collect(Collectors.toList()));
        String which = found.size() == 1 ? found.get(0).toString() : found.size() + " rooms";
        return new Edited(History.record(map, step), List.of("Took " + which + " out of the key."));
    }

    private static Step step(String action, Box box) {
        return new Step(action, box, List.of(), List.of(), CellSet.EMPTY, List.of(), "");
    }

    private static List<Room> roomsIn(TileMap map, Box box) {
        Extent extent = map.extent();
        extent.check(box);
        return map.rooms().all().stream()
                .filter(room -> room.cells().anyMatch(cell -> box.contains(extent.cell(cell))))
                .collect(Collectors.toList());
    }

    private static Room newRoom(TileMap map, Box box) {
        Set<Integer> taken = map.rooms().all().stream().map(Room::number).collect(Collectors.toSet());
        int number = IntStream.rangeClosed(1, taken.size() + 1)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .getAsInt();
        return new Room(
                number, map.extent().numbers(box).filter(cell -> !map.at(cell).isBlank()));
    }

    /** The rooms after a step, or before it; empty if they are not as the step found or left them. */
    static Optional<Rooms> changed(Rooms rooms, Step step, boolean forward) {
        if (step.rooms().isEmpty()) {
            return Optional.of(rooms);
        }
        List<Room> all = new ArrayList<>(rooms.all());
        for (Step.RoomChange change : step.rooms()) {
            Optional<Room> outgoing = forward ? change.before() : change.after();
            if (outgoing.isPresent() && !all.remove(outgoing.get())) {
                return Optional.empty();
            }
            (forward ? change.after() : change.before()).ifPresent(all::add);
        }
        return Optional.of(new Rooms(all));
    }
}
