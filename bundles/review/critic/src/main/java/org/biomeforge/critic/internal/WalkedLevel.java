package org.biomeforge.critic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;
import org.biomeforge.api.review.Walk;

/** A map as players meet it: where they start, what they can reach, and their route to the end. */
final class WalkedLevel {
    /** A thing within this many steps of the route is met on the way. */
    static final int NEAR = 3;

    final TileMap map;
    final Grid grid;
    /** The passable cells, and those with a passage. */
    final BitSet ground = new BitSet();

    final int start;
    final Walk walk;
    final int reached;
    final Flood fromStart;
    /** The exit that is come to first. */
    final Optional<MapObject> exit;
    /** The keys that the route fetches. */
    final List<MapObject> keys;
    /** The cells trodden, in order. With no exit in reach, it leads to the furthest cell. */
    final int[] route;

    final Flood fromRoute;
    private final Map<Integer, MapObject> objects = new HashMap<>();

    /** @param map one with a passable cell */
    WalkedLevel(TileMap map) {
        this.map = map;
        grid = map.grid();
        IntStream.range(0, grid.size()).filter(cell -> map.at(cell).passable()).forEach(ground::set);
        all(MapObject.PASSAGE).forEach(passage -> ground.set(cellOf(passage)));
        map.story().objects().forEach(object -> objects.put(cellOf(object), object));
        Flood scratch = Flood.walking(map);
        start = all(MapObject.SPAWN).stream()
                .map(this::cellOf)
                .filter(ground::get)
                .findFirst()
                .orElseGet(() -> likelyStart(scratch));
        walk = new Walk(map, start, true);
        fromStart = Flood.walking(map).run(IntStream.of(start), walk::reaches);
        reached = fromStart.count();
        BitSet exits = cellsOf(all(MapObject.EXIT));
        OptionalInt exitCell = walk.cells().filter(exits::get).findFirst();
        exit = all(MapObject.EXIT).stream()
                .filter(object -> cellOf(object) == exitCell.orElse(Grid.OUTSIDE))
                .findFirst();
        int end = exitCell.orElse(fromStart.furthest());
        keys = walk.keysFor(end);
        route = routeTo(end, scratch);
        fromRoute = scratch.run(Arrays.stream(route), walk::reaches);
    }

    /** The far end from an exit, or else an end of the largest region. */
    private int likelyStart(Flood flood) {
        int from = all(MapObject.EXIT).stream()
                .map(this::cellOf)
                .filter(ground::get)
                .findFirst()
                .orElseGet(() -> regionsOf(ground, flood).get(0).first());
        flood.run(IntStream.of(from), ground::get);
        return flood.cells()
                .filter(this::isEmpty)
                .reduce((nearer, further) -> further)
                .orElse(from);
    }

    record Region(int first, int size) {}

    /** The largest first. */
    List<Region> regionsOf(BitSet cells, Flood flood) {
        BitSet left = (BitSet) cells.clone();
        List<Region> regions = new ArrayList<>();
        for (int cell = left.nextSetBit(0); cell >= 0; cell = left.nextSetBit(cell)) {
            regions.add(
                    new Region(cell, flood.run(IntStream.of(cell), left::get).count()));
            flood.cells().forEach(left::clear);
        }
        regions.sort(Comparator.comparingInt(region -> -region.size));
        return regions;
    }

    /** The shortest way to each key in turn, and then to the end. */
    private int[] routeTo(int end, Flood flood) {
        List<MapObject> shut = new ArrayList<>(lockedDoors());
        IntStream.Builder trodden = IntStream.builder().add(start);
        int here = start;
        for (int leg = 0; leg <= keys.size(); leg++) {
            BitSet barred = cellsOf(shut);
            int goal = leg < keys.size() ? cellOf(keys.get(leg)) : end;
            flood.runTo(goal, IntStream.of(here), cell -> walk.reaches(cell) && !barred.get(cell));
            Arrays.stream(flood.wayTo(goal)).skip(1).forEach(trodden);
            here = goal;
            if (leg < keys.size()) {
                shut.removeIf(keys.get(leg)::opens);
            }
        }
        return trodden.build().toArray();
    }

    int steps() {
        return route.length - 1;
    }

    /** Whether it has an exit, but none that can be reached. */
    boolean isUnfinishable() {
        return !exit.isPresent() && !all(MapObject.EXIT).isEmpty();
    }

    List<MapObject> all(String... kinds) {
        return where(object -> Arrays.asList(kinds).contains(object.kind()));
    }

    List<MapObject> where(Predicate<MapObject> test) {
        return map.story().objects().stream().filter(test).collect(Collectors.toList());
    }

    List<MapObject> lockedDoors() {
        return where(MapObject::isLocked);
    }

    List<MapObject> dangers() {
        return inReach(all(MapObject.TRAP, MapObject.MONSTER, MapObject.BOSS));
    }

    List<MapObject> rewards() {
        return inReach(all(MapObject.CHEST, MapObject.KEY));
    }

    private List<MapObject> inReach(List<MapObject> some) {
        return some.stream().filter(object -> walk.reaches(cellOf(object))).collect(Collectors.toList());
    }

    boolean reaches(int cell) {
        return cell != Grid.OUTSIDE && walk.reaches(cell);
    }

    /** How many cells that can be reached are a step away. */
    int waysFrom(int cell) {
        int ways = 0;
        for (int direction = 0; direction < grid.directions(); direction++) {
            ways += reaches(grid.walk(cell, direction, lower -> map.at(lower).climbable())) ? 1 : 0;
        }
        return ways;
    }

    boolean isEmpty(int cell) {
        return !objects.containsKey(cell);
    }

    int cellOf(MapObject object) {
        return object.cell(grid.extent());
    }

    BitSet cellsOf(List<MapObject> some) {
        BitSet cells = new BitSet();
        some.forEach(object -> cells.set(cellOf(object)));
        return cells;
    }
}
