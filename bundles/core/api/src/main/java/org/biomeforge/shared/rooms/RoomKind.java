package org.biomeforge.shared.rooms;

import java.util.List;

/**
 * A kind of room or building, such as a crypt or an inn.
 *
 * @param names a room takes one of these, and one of the {@code descriptions}; {@link RoomTables} fills them in
 * @param tiles the tiles by which {@link MarkedRooms} finds such a room in a finished map
 * @param weight the odds that a generator which digs rooms gives one this kind
 * @param fewestCells the least size of a room that gets this kind by its weight, and {@code mostCells} the greatest
 * @param holds a kind of object whose room always gets this kind; empty for none
 * @param furniture what {@link RoomFurnisher} puts in it
 */
public record RoomKind(
        String id,
        List<String> names,
        List<String> descriptions,
        List<String> tiles,
        double weight,
        int fewestCells,
        int mostCells,
        String holds,
        List<Furnishing> furniture) {
    public RoomKind {
        names = List.copyOf(names);
        descriptions = List.copyOf(descriptions);
        tiles = List.copyOf(tiles);
        furniture = List.copyOf(furniture);
    }
}
