package org.biomeforge.api.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/**
 * Where players can get to from a cell, picking up keys before the doors that need them, and changing level only where the
 * map can be climbed. Cells go by number.
 */
public final class Walk {
    private static final int UNREACHED = -1;

    private final TileMap map;
    private final Grid grid;
    private final boolean knowsSecrets;
    private final BitSet occupied = new BitSet();
    private final Map<Integer, List<MapObject>> objects = new HashMap<>();
    private final int[] cameFrom;
    private final int[] entered;
    private int count;
    private int explored;
    /** In the order in which they were come upon. */
    private final List<MapObject> keys = new ArrayList<>();

    private final Set<MapObject> held = new LinkedHashSet<>();
    private final Map<MapObject, MapObject> openedBy = new HashMap<>();
    /** Each with the cell from which it was first tried. */
    private final Map<MapObject, Integer> shutDoors = new LinkedHashMap<>();

    private final Set<MapObject> passages = new LinkedHashSet<>();

    /**
     * @param start a cell of the map; from one that cannot be entered, nothing is reached
     * @param knowsSecrets whether hidden passages are taken too
     */
    public Walk(TileMap map, int start, boolean knowsSecrets) {
        this.map = map;
        this.knowsSecrets = knowsSecrets;
        grid = map.grid();
        for (MapObject object : map.story().objects()) {
            occupied.set(object.cell(map.extent()));
            objects.computeIfAbsent(object.cell(map.extent()), cell -> new ArrayList<>())
                    .add(object);
        }
        cameFrom = new int[grid.size()];
        entered = new int[grid.size()];
        Arrays.fill(cameFrom, UNREACHED);
        tryToEnter(Objects.checkIndex(start, grid.size()), start);
        // A key is used only when all else is explored, so no way goes through a door that it could go round.
        explore();
        for (int key = 0; key < keys.size(); key++) {
            use(keys.get(key));
            explore();
        }
    }

    private void explore() {
        IntPredicate climbable = cell -> map.at(cell).climbable();
        while (explored < count) {
            int cell = entered[explored++];
            for (int direction = 0; direction < grid.directions(); direction++) {
                tryToEnter(grid.walk(cell, direction, climbable), cell);
            }
        }
    }

    public boolean reaches(int cell) {
        return cameFrom[cell] != UNREACHED;
    }

    /** The cells that it reaches: those that need no key first, nearest first, and then those that each key adds. */
    public IntStream cells() {
        return Arrays.stream(entered, 0, count);
    }

    /** The locked doors that it came to and found no key for. */
    public List<MapObject> shutDoors() {
        return List.copyOf(shutDoors.keySet());
    }

    /** The passages through impassable cells that it took. */
    public List<MapObject> passages() {
        return List.copyOf(passages);
    }

    /** The keys for the doors on its way to a cell, and on its ways to those keys, in an order that works. */
    public List<MapObject> keysFor(int cell) {
        Set<MapObject> needed = new HashSet<>();
        BitSet traced = new BitSet();
        Deque<Integer> ends = new ArrayDeque<>(List.of(cell));
        while (!ends.isEmpty()) {
            for (int step = ends.pop(); reaches(step) && !traced.get(step); step = cameFrom[step]) {
                traced.set(step);
                for (MapObject object : objectsAt(step)) {
                    MapObject key = openedBy.get(object);
                    if (key != null && needed.add(key)) {
                        ends.push(key.cell(map.extent()));
                    }
                }
            }
        }
        return held.stream().filter(needed::contains).collect(Collectors.toList());
    }

    private List<MapObject> objectsAt(int cell) {
        return occupied.get(cell) ? objects.getOrDefault(cell, List.of()) : List.of();
    }

    private void tryToEnter(int cell, int from) {
        if (cell == Grid.OUTSIDE || reaches(cell)) {
            return;
        }
        List<MapObject> here = objectsAt(cell);
        if (!map.at(cell).passable() && !findsPassage(here)) {
            return;
        }
        for (MapObject door : here) {
            if (door.isLocked() && !unlocks(door)) {
                shutDoors.putIfAbsent(door, from);
                return;
            }
        }
        cameFrom[cell] = from;
        entered[count++] = cell;
        for (MapObject object : here) {
            if (object.kind().equals(MapObject.KEY)) {
                keys.add(object);
            }
        }
    }

    private boolean unlocks(MapObject door) {
        held.stream().filter(key -> key.opens(door)).findFirst().ifPresent(key -> openedBy.put(door, key));
        return openedBy.containsKey(door);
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

    private void use(MapObject key) {
        held.add(key);
        new LinkedHashMap<>(shutDoors).forEach((door, from) -> {
            if (key.opens(door)) {
                shutDoors.remove(door);
                tryToEnter(door.cell(map.extent()), from);
            }
        });
    }
}
