package org.biomeforge.api.map;

import java.util.HashMap;
import java.util.Map;

/** To the players, a hidden door is more of the wall that it stands in. One with no wall beside it is not there at all. */
final class SecretDoors {
    private SecretDoors() {}

    /** For the cell of each hidden door, the palette index of the wall that it passes for. */
    static Map<Integer, Integer> disguises(TileMap map) {
        Map<Integer, Integer> disguises = new HashMap<>();
        for (MapObject object : map.story().objects()) {
            int cell = object.cell(map.extent());
            if (object.isHidden() && object.isDoor() && map.at(cell).part().isWhole() && !isWall(map.at(cell))) {
                for (int side = 0; side < map.topology().sides(); side++) {
                    int beside = map.grid().neighbor(cell, side);
                    if (beside != Grid.OUTSIDE && isWall(map.at(beside))) {
                        disguises.putIfAbsent(cell, map.paletteIndex(beside));
                    }
                }
            }
        }
        return disguises;
    }

    private static boolean isWall(Piece piece) {
        return piece.opaque() && !piece.passable() && piece.part().isWhole();
    }
}
