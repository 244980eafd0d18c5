package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.Layout;
import org.biomeforge.layout.RandomStream;

/**
 * Digs a floor whose rooms may stand wall to wall: a small one, or one on which something is drawn already. Rooms are cut
 * down to the space that is free, and then joined by {@link Tunnels}.
 */
final class PackedFloor {
    private static final int NO_ROOM = -1;
    private static final int MOST_COST_OF_A_LOOP = 40;

    private final FloorPlan plan;
    private final Layout layout;
    private final Grid grid;
    private final DungeonOptions settings;
    private final RandomStream random;
    private final List<int[]> rooms;
    private final int[] roomAt;

    /** Its parts are the cells. */
    private final DisjointSets joined;

    private final Set<List<Integer>> neighbors = new HashSet<>();

    PackedFloor(FloorPlan plan, DungeonOptions settings, RandomStream random) {
        this.plan = plan;
        this.settings = settings;
        this.random = random;
        layout = plan.layout;
        grid = plan.grid;
        rooms = new ArrayList<>(DrawnRooms.find(plan));
        roomAt = new int[grid.size()];
        joined = new DisjointSets(grid.size());
    }

    /** @throws NoMapException if what is drawn cannot be joined */
    void build(Partition partition) {
        rooms.stream()
                .mapToInt(room -> DrawnRooms.middleOf(room, grid))
                .forEach(middle -> plan.rooms.add(new Rectangle(grid.x(middle), grid.y(middle), 1, 1)));
        int[] drawn = IntStream.range(0, grid.size()).filter(layout::isOpen).toArray();
        partition.rooms.forEach(room -> fit(room.moved(1)).ifPresent(this::addRoom));
        Arrays.fill(roomAt, NO_ROOM);
        BitSet inRoom = new BitSet();
        for (int room = 0; room < rooms.size(); room++) {
            for (int cell : rooms.get(room)) {
                roomAt[cell] = room;
                inRoom.set(cell);
            }
        }
        IntStream.range(0, grid.size()).forEach(this::joinToNeighbors);
        Tunnels tunnels = new Tunnels(plan, inRoom, random.bits());
        int[] starts = IntStream.concat(
                        IntStream.of(drawn),
                        rooms.stream().mapToInt(room -> room[0]).filter(layout::isOpen))
                .toArray();
        IntStream.of(starts).forEach(start -> connect(start, starts[0], tunnels));
        for (int room = 0; room < rooms.size(); room++) {
            if (random.happens(settings.loops() / 2)) {
                addLoop(room, tunnels);
            }
        }
        plan.rooms.removeIf(room -> layout.isSolid(room.middle(grid)));
    }

    private void addRoom(Rectangle room) {
        plan.rooms.add(room);
        plan.hollow(room);
        rooms.add(room.cells(grid).toArray());
    }

    /** Trims the side that is most in the way, until none is. */
    private Optional<Rectangle> fit(Rectangle wished) {
        Rectangle room = wished;
        while (Math.min(room.width(), room.height()) >= settings.smallest()) {
            long obstacles = obstaclesIn(room);
            if (obstacles == 0) {
                return Optional.of(room);
            }
            Rectangle best = room;
            double mostGain = -1;
            for (Rectangle trimmed : room.trimmings()) {
                double gain = (double) (obstacles - obstaclesIn(trimmed)) / (room.area() - trimmed.area());
                if (gain > mostGain && Math.min(trimmed.width(), trimmed.height()) >= settings.smallest()) {
                    mostGain = gain;
                    best = trimmed;
                }
            }
            if (best.equals(room)) {
                break;
            }
            room = best;
        }
        return Optional.empty();
    }

    private long obstaclesIn(Rectangle room) {
        return room.cells(grid)
                .filter(cell -> plan.fixed.get(cell) || layout.anyAround(cell, other -> !layout.isSolid(other)))
                .count();
    }

    private void joinToNeighbors(int cell) {
        for (int side = 0; side < grid.directions() && layout.isOpen(cell); side++) {
            int beside = grid.neighbor(cell, side);
            if (layout.isOpen(beside)) {
                joined.join(cell, beside);
            }
        }
    }

    /** Digs from a cell's part to the nearest other, until it is one with the main part. */
    private void connect(int start, int main, Tunnels tunnels) {
        while (layout.isOpen(start) && joined.leaderOf(start) != joined.leaderOf(main)) {
            int part = joined.leaderOf(start);
            IntStream from = roomAt[start] == NO_ROOM ? IntStream.of(start) : openCellsOf(roomAt[start]);
            Optional<Tunnels.Way> way = tunnels.find(
                    from.filter(cell -> joined.leaderOf(cell) == part),
                    cell -> true,
                    cell -> joined.leaderOf(cell) != part,
                    Integer.MAX_VALUE);
            if (way.isPresent()) {
                dig(way.get(), tunnels);
            } else {
                fillIn(start, main);
            }
        }
    }

    private IntStream openCellsOf(int room) {
        return IntStream.of(rooms.get(room)).filter(layout::isOpen);
    }

    private void dig(Tunnels.Way way, Tunnels tunnels) {
        // The way may have crossed other rooms before it came to a wall.
        int fromRoom = NO_ROOM;
        for (Tunnels.Way step = way.before(); step != null && fromRoom == NO_ROOM; step = step.before()) {
            fromRoom = roomAt[step.cell()];
        }
        IntStream.of(tunnels.dig(way)).forEach(this::joinToNeighbors);
        neighbors.add(List.of(fromRoom, roomAt[way.cell()]));
        neighbors.add(List.of(roomAt[way.cell()], fromRoom));
    }

    private void fillIn(int start, int main) {
        int[] part =
                new Flood(grid).run(IntStream.of(start), layout::isOpen).cells().toArray();
        for (int cell : part) {
            if (plan.fixed.get(cell)) {
                throw new NoMapException(
                        false,
                        "pins",
                        "no corridor can join " + grid.name(cell) + " to " + grid.name(main)
                                + "; leave a gap in the walls that are drawn or pinned between them");
            }
            layout.set(cell, false);
            plan.doorways.clear(cell);
        }
    }

    private void addLoop(int room, Tunnels tunnels) {
        tunnels.find(
                        openCellsOf(room),
                        cell -> roomAt[cell] == room,
                        cell -> roomAt[cell] != room
                                && roomAt[cell] != NO_ROOM
                                && !neighbors.contains(List.of(room, roomAt[cell])),
                        MOST_COST_OF_A_LOOP)
                .ifPresent(way -> dig(way, tunnels));
    }
}
