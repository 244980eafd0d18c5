package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Palette;

/**
 * What can be put on a map.
 *
 * @param objectKinds with those that a game needs most first
 * @param tileColors each tile that can be painted, with its colour as 0xRRGGBB
 */
public record Supplies(List<String> objectKinds, Map<String, Integer> tileColors) {
    private static final List<String> FIRST = List.of(MapObject.HERO, MapObject.MONSTER, MapObject.DOOR);

    static Supplies of(TileMap map, Operations operations) {
        List<String> kinds = new ArrayList<>(operations.objectKinds(map));
        kinds.sort(Comparator.comparingInt(kind -> FIRST.contains(kind) ? FIRST.indexOf(kind) : FIRST.size()));
        Map<String, Integer> colors = new LinkedHashMap<>();
        Palette.tiles(map, operations)
                .forEach((name, piece) -> colors.put(name, piece.lookOrPlain().color()));
        return new Supplies(kinds, colors);
    }
}
