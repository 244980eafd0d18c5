package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** To the players, a hidden door is more of the wall that it stands in. One with no wall beside it is not there at all. */
final class SecretDoors {
    /** How far along a wall its usual piece is looked for. */
    private static final int REACH = 5;

    private SecretDoors() {}

    /**
     * For the cell of each hidden door, the palette index of the wall that it passes for. The cells beside it get that
     * wall too, since their corners would show that there is a doorway.
     */
    static Map<Integer, Integer> disguises(TileMap map) {
        Map<Integer, Integer> disguises = new HashMap<>();
        for (MapObject object : map.story().objects()) {
            int cell = object.cell(map.extent());
            if (object.isHidden() && object.isDoor() && map.at(cell).part().isWhole() && !isWall(map, cell)) {
                disguise(map, cell, disguises);
            }
        }
        return disguises;
    }

    private static void disguise(TileMap map, int door, Map<Integer, Integer> disguises) {
        List<Integer> jambs = new ArrayList<>();
        List<Integer> further = new ArrayList<>();
        for (int side = 0; side < map.topology().sides(); side++) {
            int cell = map.grid().neighbor(door, side);
            for (int steps = 1; steps <= REACH && isWall(map, cell); steps++) {
                if (steps == 1) {
                    jambs.add(cell);
                } else {
                    further.add(map.paletteIndex(cell));
                }
                cell = map.grid().neighbor(cell, side);
            }
        }
        if (jambs.isEmpty()) {
            return;
        }
        int wall = further.stream()
                .max(Comparator.comparingInt(index -> Collections.frequency(further, index)))
                .orElse(map.paletteIndex(jambs.get(0)));
        disguises.put(door, wall);
        jambs.forEach(jamb -> disguises.put(jamb, wall));
    }

    private static boolean isWall(TileMap map, int cell) {
        if (cell == Grid.OUTSIDE) {
            return false;
        }
        Piece piece = map.at(cell);
        return piece.opaque() && !piece.passable() && piece.part().isWhole();
    }
}
