package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Palette;

/**
 * What can be put on a map.
 *
 * @param objectKinds with those that a game needs most first
 * @param tiles those that can be painted
 */
public record Supplies(List<String> objectKinds, List<String> tiles) {
    private static final List<String> FIRST = List.of(MapObject.HERO, MapObject.MONSTER, MapObject.DOOR);

    static Supplies of(TileMap map, Operations operations) {
        List<String> kinds = new ArrayList<>(operations.objectKinds(map));
        kinds.sort(Comparator.comparingInt(kind -> FIRST.contains(kind) ? FIRST.indexOf(kind) : FIRST.size()));
        return new Supplies(kinds, List.copyOf(Palette.tiles(map, operations).keySet()));
    }
}
