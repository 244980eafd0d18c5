package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.RandomStream;

/** Puts the objects in a dungeon, the most important first, and never two on a cell. */
final class ObjectPlacer {
    private static final int SAFE_STEPS = 4;
    private static final int ROOM_CELLS_A_MONSTER = 11;
    private static final int CELLS_A_TRAP = 28;
    private static final int FEWEST_AT_HARDEST = 2;
    private static final double CHEST_IN_SIDE_ROOM = 0.85;
    private static final double CHEST_IN_OTHER_ROOM = 0.25;
    private static final double CHEST_IN_DEAD_END = 0.2;

    private final FloorPlan plan;
    private final Spaces spaces;
    private final RandomStream random;
    private final List<MapObject> objects = new ArrayList<>();
    private final BitSet taken;
    private final BitSet dangers = new BitSet();

    /** The rooms into which stairs come down. */
    private final BitSet landings = new BitSet();

    private final int spawnRoom;
    private final Flood fromSpawn;

    /** The spawn's room is the furthest from the stairs down, or from a room taken at random, and so at an end of its floor. */
    ObjectPlacer(FloorPlan plan, RandomStream random) {
        this.plan = plan;
        this.random = random;
        spaces = new Spaces(plan);
        taken = (BitSet) plan.doorways.clone();
        plan.stairCells().forEach(taken::set);
        plan.stairs.stream().forEach(foot -> landings.set(spaces.at[foot]));
        int top = plan.grid.levels() - 1;
        int start = plan.stairCells().max().orElseGet(() -> middleOf(random.between(0, spaces.rooms() - 1)));
        spawnRoom =
                spaces.at[furthest(cellsOf(roomsOn(top, room -> room != spaces.at[start])), plan.distancesFrom(start))];
        fromSpawn = plan.distancesFrom(middleOf(spawnRoom));
    }

    /** Places all that furniture must leave room for. */
    List<MapObject> placeFixtures(DungeonOptions settings) {
        objects.add(claim(MapObject.SPAWN, middleOf(spawnRoom)));
        int[] deepest = roomsOn(0, room -> room != spawnRoom && !landings.get(room));
        int exit = furthest(cellsOf(deepest), fromSpawn);
        objects.add(claim(MapObject.EXIT, exit));
        int lair = IntStream.of(deepest)
                .boxed()
                .sorted(Comparator.comparingInt(this::distanceOf))
                .skip(deepest.length / 2)
                .max(Comparator.comparingInt(spaces::sizeOf).thenComparingInt(this::distanceOf))
                .get();
        dangers.set(middleOf(lair));
        objects.add(claim(MapObject.BOSS, middleOf(lair)));
        DoorHanger doors = new DoorHanger(plan, spaces, random);
        lockDoors(doors, settings, spaces.at[exit]);
        doors.hangOthers(settings.style(), room -> spaces.cellsOf(room).noneMatch(taken::get));
        objects.addAll(doors.objects);
        hideChests(room -> room == lair || doors.secretRooms.get(room));
        return List.copyOf(objects);
    }

    /** Adds monsters and traps where the furniture has left space, and returns all the objects. */
    List<MapObject> placeDangers(IntPredicate clear, double difficulty) {
        int[] inRooms = dangerous(spaces.rooms(), clear);
        int[] anywhere = dangerous(spaces.count(), clear);
        addDangers(MapObject.MONSTER, inRooms, inRooms.length / ROOM_CELLS_A_MONSTER, difficulty);
        addDangers(MapObject.TRAP, anywhere, anywhere.length / CELLS_A_TRAP, difficulty);
        return objects;
    }

    /** Floor by floor, in the order of their distance from the spawn. */
    List<Room> numberedRooms() {
        int[] nearest = IntStream.range(0, spaces.rooms())
                .map(room -> spaces.cellsOf(room)
                        .filter(fromSpawn::reaches)
                        .map(fromSpawn::stepsTo)
                        .min()
                        .getAsInt())
                .toArray();
        List<Room> rooms = new ArrayList<>();
        // A lower floor is reached only through the one above, but part of that may lie further off.
        IntStream.range(0, spaces.rooms())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(room -> -levelOf(room))
                        .thenComparingInt(room -> nearest[room]))
                .forEach(room -> rooms.add(new Room(rooms.size() + 1, spaces.cellsOf(room))));
        return rooms;
    }

    private int levelOf(int room) {
        return plan.grid.z(spaces.cellsOf(room).findFirst().getAsInt());
    }

    /** Those that are wanted, or all of the level's if none is. */
    private int[] roomsOn(int level, IntPredicate wanted) {
        int[] all = IntStream.range(0, spaces.rooms())
                .filter(room -> levelOf(room) == level)
                .toArray();
        int[] best = IntStream.of(all).filter(wanted).toArray();
        return best.length > 0 ? best : all;
    }

    private IntStream cellsOf(int[] rooms) {
        return IntStream.of(rooms).flatMap(spaces::cellsOf);
    }

    private MapObject claim(String kind, int cell) {
        taken.set(cell);
        return new MapObject(kind, plan.grid.extent().cell(cell));
    }

    private boolean isFree(int cell) {
        return plan.layout.isOpen(cell) && !taken.get(cell);
    }

    /** The free cell nearest its middle. The smallest room has six, and no more than five are ever asked for. */
    private int middleOf(int room) {
        return spaces.cellsOf(room).filter(this::isFree).findFirst().getAsInt();
    }

    private int distanceOf(int room) {
        return fromSpawn.stepsTo(middleOf(room));
    }

    private int furthest(IntStream cells, Flood distances) {
        return cells.filter(this::isFree)
                .reduce((best, cell) -> distances.stepsTo(cell) > distances.stepsTo(best) ? cell : best)
                .getAsInt();
    }

    /** A lock and its key get no label, since players see labels and could match them up. */
    private void lockDoors(DoorHanger doors, DungeonOptions settings, int exitRoom) {
        Iterator<String> names = DungeonOptions.KEY_NAMES.iterator();
        for (Locks.DoorLock lock :
                new Locks(spaces, spawnRoom, exitRoom, landings).choose(settings.keys(), this::distanceOf)) {
            String name = names.next();
            int cell = furthest(spaces.cellsOf(lock.keyRoom()), fromSpawn);
            objects.add(claim(MapObject.KEY, cell).withLock(false, name));
            lock.doorways().forEach(doorway -> doors.lock(doorway, name));
        }
    }

    private void hideChests(IntPredicate mustHaveOne) {
        for (int room = 0; room < spaces.rooms(); room++) {
            double odds = spaces.linksOf(room).size() == 1 ? CHEST_IN_SIDE_ROOM : CHEST_IN_OTHER_ROOM;
            if (mustHaveOne.test(room) || room != spawnRoom && random.happens(odds)) {
                int[] free = spaces.cellsOf(room)
                        .filter(cell -> isFree(cell) && !plan.isNearDoorway(cell))
                        .toArray();
                free = free.length > 0
                        ? free
                        : spaces.cellsOf(room).filter(this::isFree).toArray();
                // From the outer quarter, which is along the walls.
                objects.add(claim(MapObject.CHEST, free[random.between(free.length * 3 / 4, free.length - 1)]));
            }
        }
        spaces.cellsOf(spaces.rooms(), spaces.count())
                .filter(cell -> isDeadEnd(cell) && random.happens(CHEST_IN_DEAD_END))
                .forEach(cell -> objects.add(claim(MapObject.CHEST, cell)));
    }

    /** The end of a passage, and not a mere niche. */
    private boolean isDeadEnd(int cell) {
        int around = plan.layout.surroundings(cell);
        return Integer.bitCount(around) == 1;
    }

    private int[] dangerous(int endSpace, IntPredicate clear) {
        return spaces.cellsOf(0, endSpace)
                .filter(clear)
                .filter(cell -> spaces.at[cell] != spawnRoom && fromSpawn.stepsTo(cell) > SAFE_STEPS && isFree(cell))
                .toArray();
    }

    /** Places are drawn for the hardest dungeon and the first are used, so that a harder one only adds to an easier. */
    private void addDangers(String kind, int[] cells, int wished, double difficulty) {
        int most = Math.max(FEWEST_AT_HARDEST, wished);
        List<MapObject> all = new ArrayList<>();
        int patience = 4 * most + 40;
        for (int tries = 0; cells.length > 0 && all.size() < most && tries < 2 * patience; tries++) {
            int cell = cells[random.between(0, cells.length - 1)];
            // They keep apart, unless the dungeon is too small for that.
            if (isFree(cell) && (tries > patience || !isNearDanger(cell))) {
                dangers.set(cell);
                all.add(claim(kind, cell).withHidden(kind.equals(MapObject.TRAP)));
            }
        }
        objects.addAll(all.subList(0, (int) Math.ceil(all.size() * difficulty)));
    }

    private boolean isNearDanger(int cell) {
        return plan.layout.anyAround(cell, dangers::get);
    }
}
