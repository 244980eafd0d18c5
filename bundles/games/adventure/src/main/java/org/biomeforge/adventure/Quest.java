package org.biomeforge.adventure;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Flood;
import org.biomeforge.api.review.Walk;

/** A level to be crossed from spawn to exit, alive and in time. A hazard does its harm once, to whoever steps on it. */
public final class Quest {
    public static final int HEALTH = 4;

    /** The players' networks have a move for each side of a square, so quests are on squares, stacked or not. */
    public static final int SIDES = Topology.SQUARE.sides();

    private static final int MOST_CELLS = 256 * 256;
    private static final Map<String, Integer> HARMS =
            Map.of(MapObject.TRAP, 1, MapObject.MONSTER, 2, MapObject.BOSS, 3);
    private static final int TIME_A_STEP = 2;
    private static final int TIME_TO_SPARE = 10;

    final Grid grid;
    final BitSet ground;
    final int spawn;
    final int exit;
    final Flood toExit;
    final byte[] harms;
    final BitSet hidden = new BitSet();

    /** Where each climb on the shortest way leads. Players have no move up or down, so whoever steps there takes it. */
    private final Map<Integer, Integer> stairs = new TreeMap<>();

    /** With no hazards yet. The ground joins the spawn to the exit. */
    Quest(Grid grid, BitSet ground, int spawn, int exit) {
        this(grid, ground, spawn, exit, cell -> false);
    }

    private Quest(Grid grid, BitSet ground, int spawn, int exit, IntPredicate climbable) {
        this.grid = grid;
        this.ground = ground;
        this.spawn = spawn;
        this.exit = exit;
        toExit = new Flood(grid, climbable).run(IntStream.of(exit), ground::get);
        harms = new byte[grid.size()];
        int[] way = grid.levels() == 1 ? new int[0] : toExit.wayTo(spawn);
        for (int step = 1; step < way.length; step++) {
            if (grid.z(way[step]) != grid.z(way[step - 1])) {
                stairs.put(way[step], stairs.getOrDefault(way[step - 1], way[step - 1]));
            }
        }
    }

    /**
     * From a map's first spawn to the exit that is come to first. A door is open if its key can be reached.
     *
     * @return empty if no way leads to an exit
     * @throws InputException if the map is too large, or lacks a spawn or an exit
     */
    public static Optional<Quest> of(TileMap map) {
        checkSize(map.width(), map.height());
        if (map.extent().size() > MOST_CELLS) {
            throw new InputException(
                    "a level to be played has up to " + MOST_CELLS + " cells on all its floors together");
        }
        List<MapObject> objects = map.story().objects();
        BitSet exits = new BitSet();
        objects.stream()
                .filter(object -> object.kind().equals(MapObject.EXIT))
                .forEach(exit -> exits.set(exit.cell(map.extent())));
        int spawn = objects.stream()
                .filter(object -> object.kind().equals(MapObject.SPAWN))
                .findFirst()
                .filter(any -> !exits.isEmpty())
                .orElseThrow(() -> new InputException("a level needs a spawn and an exit to be played; add them with"
                        + " 'edit MAP.json place spawn X,Y' and 'place exit X,Y'"))
                .cell(map.extent());
        BitSet ground = new BitSet();
        Walk walk = new Walk(map, spawn, false);
        walk.cells().forEach(ground::set);
        return walk.cells().filter(exits::get).boxed().findFirst().map(exit -> {
            Quest quest = new Quest(
                    map.grid(), ground, spawn, exit, cell -> map.at(cell).climbable());
            objects.forEach(quest::add);
            return quest;
        });
    }

    /** @throws InputException if a level of this size is too large to be played or proven */
    public static void checkSize(int width, int height) {
        if (width * height > MOST_CELLS) {
            throw new InputException("a level to be played has up to " + MOST_CELLS + " cells, such as 256x256, and "
                    + width + "x" + height + " has " + width * height);
        }
    }

    static int harmOf(String kind) {
        return HARMS.getOrDefault(kind, 0);
    }

    void add(MapObject object) {
        int cell = object.cell(grid.extent());
        if (harmOf(object.kind()) > 0) {
            harms[cell] = (byte) Math.min(HEALTH, harms[cell] + harmOf(object.kind()));
            hidden.set(cell, object.isHidden());
        }
    }

    /** The steps of the shortest way, whatever stands in it. */
    public int shortestWay() {
        return toExit.stepsTo(spawn);
    }

    /** How many steps a player may take. */
    public int timeLimit() {
        return TIME_A_STEP * shortestWay() + TIME_TO_SPARE;
    }

    /** By exact search, the way that loses least health in the time; empty if every way kills or is too long. */
    public Optional<SafestRoute> safestRoute() {
        return SafestRoute.find(this);
    }

    /** Where a step to a side ends. */
    int beside(int cell, int side) {
        return beyondStairs(grid.neighbor(cell, side));
    }

    int beyondStairs(int cell) {
        return stairs.isEmpty() ? cell : stairs.getOrDefault(cell, cell);
    }

    /** The steps to the exit if nothing on the cell's own level were in the way. */
    int directDistance(int cell) {
        if (stairs.isEmpty()) {
            return grid.distance(cell, exit);
        }
        int least = grid.z(cell) == grid.z(exit) ? grid.distance(cell, exit) : grid.size();
        for (int climb : stairs.keySet()) {
            if (grid.z(climb) == grid.z(cell)) {
                least = Math.min(least, grid.distance(cell, climb) + toExit.stepsTo(climb));
            }
        }
        return least;
    }
}
