package org.biomeforge.api.map;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** A map's numbered rooms. It is an immutable value. No two have the same number, or share a cell. */
public final class Rooms {
    /** Those of a map in which no room is numbered. */
    public static final Rooms NONE = new Rooms(List.of());

    private final List<Room> all;
    private final int lastCell;

    /** @throws InputException if two have the same number, or share a cell */
    public Rooms(Collection<Room> rooms) {
        all = List.copyOf(
                rooms.stream().sorted(Comparator.comparingInt(Room::number)).collect(Collectors.toList()));
        lastCell = all.stream().mapToInt(Room::lastCell).max().orElse(-1);
        BitSet taken = new BitSet();
        int previous = 0;
        for (Room room : all) {
            if (room.number() == previous) {
                throw new InputException("two rooms have the number " + previous);
            }
            if (room.cells().anyMatch(taken::get)) {
                throw new InputException(room + " shares a cell with another");
            }
            room.cells().forEach(taken::set);
            previous = room.number();
        }
    }

    /** In the order of their numbers. */
    public List<Room> all() {
        return all;
    }

    /** Whether no room is numbered. */
    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** The room that has a cell. It looks through all the rooms, so do not ask it of every cell of a map. */
    public Optional<Room> at(int cell) {
        return all.stream().filter(room -> room.contains(cell)).findFirst();
    }

    /**
     * The cell on which to draw the number of each of a map's rooms, in their order. It is the one nearest the room's
     * middle, on its lowest level, that is passable and bears no object, where there is such a cell.
     */
    public static Map<Room, Integer> labelCells(TileMap map) {
        Extent extent = map.extent();
        CellSet occupied = CellSet.of(map.story().objects().stream().mapToInt(object -> object.cell(extent)));
        Map<Room, Integer> cells = new LinkedHashMap<>();
        for (Room room : map.rooms().all) {
            double x = room.cells().map(extent::x).average().getAsDouble();
            double y = room.cells().map(extent::y).average().getAsDouble();
            Comparator<Integer> bestFirst = Comparator.<Integer, Boolean>comparing(
                            cell -> !map.at(cell).passable())
                    .thenComparingInt(extent::z)
                    .thenComparing(occupied::contains)
                    .thenComparingDouble(cell -> StrictMath.hypot(extent.x(cell) - x, extent.y(cell) - y));
            cells.put(room, room.cells().boxed().min(bestFirst).get());
        }
        return cells;
    }

    /** What is left of them among the cells below a number. */
    Rooms below(int end) {
        return new Rooms(all.stream()
                .filter(room -> room.cells().anyMatch(cell -> cell < end))
                .map(room -> room.withCells(room.cells().filter(cell -> cell < end)))
                .collect(Collectors.toList()));
    }

    /** -1 if there is no room. */
    int lastCell() {
        return lastCell;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rooms rooms && all.equals(rooms.all);
    }

    @Override
    public int hashCode() {
        return all.hashCode();
    }
}
