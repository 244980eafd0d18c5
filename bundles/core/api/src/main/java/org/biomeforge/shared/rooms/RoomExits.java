package org.biomeforge.shared.rooms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;

/** Finds the ways out of a map's rooms, through any door or secret passage, and where they lead. */
final class RoomExits {
    static final int NO_ROOM = 0;

    /**
     * @param cell the first beyond the room, or that of its own stairs
     * @param rooms the numbers of the others that it reaches without crossing a room
     */
    record Exit(int cell, int direction, Set<Integer> rooms) {}

    private final TileMap map;
    private final Grid grid;
    private final int[] numbers;
    private final CellSet passages;
    private final IntPredicate climbable;
    private final Flood flood;

    /** For a cell that has been flooded, the rooms beside its stretch of corridor. */
    private final Map<Integer, Set<Integer>> roomsByCorridor = new HashMap<>();

    RoomExits(TileMap map) {
        this.map = map;
        grid = map.grid();
        numbers = new int[grid.size()];
        map.rooms().all().forEach(room -> room.cells().forEach(cell -> numbers[cell] = room.number()));
        passages = CellSet.of(map.story().objects().stream()
                .filter(object -> object.kind().equals(MapObject.PASSAGE))
                .mapToInt(object -> object.cell(map.extent())));
        climbable = cell -> map.at(cell).climbable();
        flood = Flood.walking(map);
    }

    int numberAt(int cell) {
        return numbers[cell];
    }

    private boolean isOpen(int cell) {
        return cell != Grid.OUTSIDE && (map.at(cell).passable() || passages.contains(cell));
    }

    /** In the order of the directions. A wide opening counts once. */
    List<Exit> of(Room room) {
        List<Exit> exits = new ArrayList<>();
        Set<Integer> beyond = new HashSet<>();
        room.cells().filter(this::isOpen).forEach(cell -> {
            for (int direction = 0; direction < grid.directions(); direction++) {
                int next = grid.walk(cell, direction, climbable);
                if (isOpen(next) && numbers[next] != room.number() && beyond.add(next)) {
                    if (sidesOf(next).noneMatch(beyond::contains)) {
                        Set<Integer> rooms = new TreeSet<>(roomsFrom(next));
                        rooms.remove(room.number());
                        exits.add(new Exit(grid.topology().isSide(direction) ? next : cell, direction, rooms));
                    }
                }
            }
        });
        exits.sort(Comparator.comparingInt(Exit::direction));
        return exits;
    }

    /** Whether nothing at all stands round it, as round a village green. */
    boolean isOpenAllRound(Room room) {
        return room.cells()
                .flatMap(this::sidesOf)
                .allMatch(cell -> isOpen(cell) || (cell != Grid.OUTSIDE && room.contains(cell)));
    }

    private IntStream sidesOf(int cell) {
        return IntStream.range(0, grid.topology().sides()).map(side -> grid.neighbor(cell, side));
    }

    private Set<Integer> roomsFrom(int start) {
        if (numbers[start] != NO_ROOM) {
            return Set.of(numbers[start]);
        }
        Set<Integer> known = roomsByCorridor.get(start);
        if (known != null) {
            return known;
        }
        Set<Integer> rooms = new TreeSet<>();
        flood.run(IntStream.of(start), cell -> isOpen(cell) && numbers[cell] == NO_ROOM)
                .cells()
                .forEach(cell -> {
                    for (int direction = 0; direction < grid.directions(); direction++) {
                        int next = grid.walk(cell, direction, climbable);
                        if (isOpen(next) && numbers[next] != NO_ROOM) {
                            rooms.add(numbers[next]);
                            roomsByCorridor.put(cell, rooms);
                        }
                    }
                });
        return rooms;
    }
}
