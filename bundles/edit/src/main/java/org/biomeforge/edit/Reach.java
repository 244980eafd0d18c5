package org.biomeforge.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;

/** Whether the players can get from the spawn to an exit, picking up keys before the doors that need them. */
public final class Reach {
    private final TileMap map;
    private final Grid grid;
    private final boolean knowsSecrets;
    private final Map<Integer, List<MapObject>> objects;
    private final BitSet entered = new BitSet();
    private final Deque<Integer> todo = new ArrayDeque<>();
    private final List<MapObject> keys = new ArrayList<>();
    private final Set<MapObject> shutDoors = new LinkedHashSet<>();
    private final List<MapObject> passages = new ArrayList<>();

    private Reach(TileMap map, MapObject spawn, boolean knowsSecrets) {
        this.map = map;
        this.knowsSecrets = knowsSecrets;
        grid = map.grid();
        objects = map.story().objects().stream().collect(Collectors.groupingBy(this::cellOf));
        tryToEnter(cellOf(spawn));
        while (!todo.isEmpty()) {
            int cell = todo.remove();
            for (int side = 0; side < Side.ALL.size(); side++) {
                tryToEnter(grid.neighbor(cell, side));
            }
        }
    }

    /** A sentence for each spawn, or one that says what is missing. */
    public static List<String> report(TileMap map) {
        List<MapObject> spawns = ofKind(map, MapObject.SPAWN);
        if (spawns.isEmpty() || ofKind(map, MapObject.EXIT).isEmpty()) {
            return List.of("Place a spawn and an exit to have the way between them checked.");
        }
        return spawns.stream().map(spawn -> describe(map, spawn)).collect(Collectors.toList());
    }

    private static String describe(TileMap map, MapObject spawn) {
        if (new Reach(map, spawn, false).reachesExit()) {
            return "The exit can be reached from " + spawn + ".";
        }
        Reach knowing = new Reach(map, spawn, true);
        if (knowing.reachesExit()) {
            return "The exit can be reached from " + spawn + " only by finding " + list(knowing.passages) + ".";
        }
        return "The exit cannot be reached from " + spawn
                + (knowing.shutDoors.isEmpty()
                        ? ": no way leads there."
                        : ": no key within reach opens " + list(knowing.shutDoors) + ".");
    }

    private static String list(Collection<MapObject> objects) {
        return objects.stream().limit(3).map(MapObject::toString).collect(Collectors.joining(" or "))
                + (objects.size() > 3 ? " or others" : "");
    }

    private static List<MapObject> ofKind(TileMap map, String kind) {
        return map.story().objects().stream()
                .filter(object -> object.kind().equals(kind))
                .collect(Collectors.toList());
    }

    private int cellOf(MapObject object) {
        return grid.cell(object.x(), object.y());
    }

    private boolean reachesExit() {
        return ofKind(map, MapObject.EXIT).stream().anyMatch(exit -> entered.get(cellOf(exit)));
    }

    private void tryToEnter(int cell) {
        if (cell == Grid.OUTSIDE || entered.get(cell)) {
            return;
        }
        List<MapObject> here = objects.getOrDefault(cell, List.of());
        if (!map.at(cell).passable() && !findsPassage(here)) {
            return;
        }
        for (MapObject door : here) {
            if (door.isLocked() && keys.stream().noneMatch(key -> key.opens(door))) {
                shutDoors.add(door);
                return;
            }
        }
        entered.set(cell);
        todo.add(cell);
        here.stream().filter(object -> object.kind().equals(MapObject.KEY)).forEach(this::pickUp);
    }

    private boolean findsPassage(List<MapObject> here) {
        for (MapObject object : here) {
            if (object.kind().equals(MapObject.PASSAGE) && (knowsSecrets || !object.isHidden())) {
                passages.add(object);
                return true;
            }
        }
        return false;
    }

    private void pickUp(MapObject key) {
        keys.add(key);
        for (MapObject door : new ArrayList<>(shutDoors)) {
            if (key.opens(door) && shutDoors.remove(door)) {
                tryToEnter(cellOf(door));
            }
        }
    }
}
