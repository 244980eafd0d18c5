package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** To the players, a hidden door is more of the wall that it stands in. One with no wall beside it is not there at all. */
final class SecretDoors {
    /** How far along a wall its usual piece is looked for. */
    private static final int REACH = 5;

    private SecretDoors() {}

    /** The cells of the hidden doors that pass for wall. */
    static IntStream cells(TileMap map) {
        return map.story().objects().stream()
                .filter(object -> object.isHidden() && object.isDoor())
                .mapToInt(door -> door.cell(map.extent()))
                .filter(cell -> map.at(cell).part().isWhole() && !isWall(map, cell) && hasWallBeside(map, cell));
    }

    private static boolean hasWallBeside(TileMap map, int cell) {
        return IntStream.range(0, map.topology().sides())
                .anyMatch(side -> isWall(map, map.grid().neighbor(cell, side)));
    }

    /**
     * For the cell of each hidden door, the palette index of the wall that it passes for. The cells beside it get that
     * wall too, since their corners would show that there is a doorway. It is never taken from under the fog.
     *
     * @param unknown the index to give if the players know of no wall at all
     */
    static Map<Integer, Integer> disguises(TileMap map, int unknown) {
        Map<Integer, Integer> disguises = new HashMap<>();
        cells(map).forEach(door -> disguise(map, door, unknown, disguises));
        return disguises;
    }

    private static void disguise(TileMap map, int door, int unknown, Map<Integer, Integer> disguises) {
        List<Integer> jambs = new ArrayList<>();
        List<Integer> further = new ArrayList<>();

        for (int side = 0; side < map.topology().sides(); side++) {
            int cell = map.grid().neighbor(door, side);

            for (int steps = 1; steps <= REACH && isKnownWall(map, cell); steps++) {
                if (steps == 1) {
                    jambs.add(cell);
                } else {
                    further.add(cell);
                }
                cell = map.grid().neighbor(cell, side);
            }
        }

        List<Integer> models = further.isEmpty() ? jambs : further;
        int wall =
                commonestPiece(map, models.isEmpty() ? knownWalls(map) : models).orElse(unknown);
        disguises.put(door, wall);
        jambs.forEach(jamb -> disguises.put(jamb, wall));
    }

    /** Its palette index. Of those that are equally common, it is the first. */
    private static Optional<Integer> commonestPiece(TileMap map, List<Integer> cells) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        cells.forEach(cell -> counts.merge(map.paletteIndex(cell), 1, Integer::sum));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private static List<Integer> knownWalls(TileMap map) {
        return IntStream.range(0, map.extent().size())
                .filter(cell -> isKnownWall(map, cell))
                .boxed()
                .collect(Collectors.toList());
    }

    private static boolean isKnownWall(TileMap map, int cell) {
        return isWall(map, cell) && !map.story().fog().contains(cell);
    }

    private static boolean isWall(TileMap map, int cell) {
        if (cell == Grid.OUTSIDE) {
            return false;
        }
        Piece piece = map.at(cell);
        return piece.opaque() && !piece.passable() && piece.part().isWhole();
    }
}
