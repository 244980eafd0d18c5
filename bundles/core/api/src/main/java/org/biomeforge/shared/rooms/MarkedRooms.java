package org.biomeforge.shared.rooms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;

/**
 * Finds the rooms of a finished map by the {@linkplain RoomKind#tiles tiles} that kinds of room list. Listed tiles that
 * touch form one room. It is of the last kind that lists any of them, so general kinds come first in a biome.
 */
public final class MarkedRooms {
    private static final int UNLISTED = -1;

    private MarkedRooms() {}

    /** Numbered from the north-west, row by row, and described from the map's seed. */
    public static Rooms find(TileMap map, RoomTables tables) {
        Map<String, Integer> kindOfTile = new HashMap<>();
        for (int index = 0; index < tables.kinds().size(); index++) {
            for (String tile : tables.kinds().get(index).tiles()) {
                kindOfTile.put(tile, index);
            }
        }
        if (kindOfTile.isEmpty()) {
            return Rooms.NONE;
        }
        int[] kinds = map.palette().stream()
                .mapToInt(piece -> kindOfTile.getOrDefault(piece.tile(), UNLISTED))
                .toArray();
        RoomDescriber describer = new RoomDescriber(tables, map.seed());
        List<Room> rooms = new ArrayList<>();
        Flood flood = new Flood(map.grid());
        BitSet seen = new BitSet();
        for (int first = 0; first < map.extent().size(); first++) {
            if (kinds[map.paletteIndex(first)] != UNLISTED && !seen.get(first)) {
                flood.run(IntStream.of(first), cell -> kinds[map.paletteIndex(cell)] != UNLISTED);
                flood.cells().forEach(seen::set);
                int kind = flood.cells()
                        .map(cell -> kinds[map.paletteIndex(cell)])
                        .max()
                        .getAsInt();
                rooms.add(describer.describe(
                        new Room(rooms.size() + 1, flood.cells()),
                        tables.kinds().get(kind)));
            }
        }
        return new Rooms(rooms);
    }
}
