package org.biomeforge.bsp.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Chooses what to lock, and a room for each key. A lock is every doorway into the part of the dungeon that holds the
 * exit and lies at least so many doorways from the spawn. Those parts nest, and a shortest way to anywhere outside one
 * never enters it, so a key that is outside its part can be fetched with the earlier keys alone.
 */
final class Locks {
    record DoorLock(List<Integer> doorways, int keyRoom) {}

    private final Spaces spaces;
    private final int spawn;
    private final int exit;
    /** The fewest doorways from the spawn. */
    private final int[] depths;

    private final BitSet onRoute = new BitSet();
    /** The rooms on the way, from the exit's back to the one after the spawn's. */
    private final List<Integer> route = new ArrayList<>();

    /**
     * @param spawn the spawn's room, and {@code exit} the exit's
     * @param landings the rooms into which stairs come down, where no door could bar the way in
     */
    Locks(Spaces spaces, int spawn, int exit, BitSet landings) {
        this.spaces = spaces;
        this.spawn = spawn;
        this.exit = exit;
        depths = new int[spaces.count()];
        int[] cameFrom = new int[spaces.count()];
        Deque<Integer> todo = new ArrayDeque<>(List.of(spawn));
        while (!todo.isEmpty()) {
            int space = todo.remove();
            for (Spaces.Link link : spaces.linksOf(space)) {
                int next = link.beyond(space);
                if (depths[next] == 0 && next != spawn) {
                    depths[next] = depths[space] + 1;
                    cameFrom[next] = space;
                    todo.add(next);
                }
            }
        }
        for (int space = exit; space != spawn; space = cameFrom[space]) {
            onRoute.set(space);
            if (space < spaces.rooms() && !landings.get(space)) {
                route.add(space);
            }
        }
    }

    /**
     * In the order in which they are opened, evenly along the way. The last is on the exit's room.
     *
     * @param distance how far a room is from the spawn
     */
    List<DoorLock> choose(int most, IntUnaryOperator distance) {
        int count = Math.min(most, route.size());
        Comparator<Integer> bestLast = Comparator.<Integer, Boolean>comparing(room -> room != spawn)
                .thenComparing(room -> !onRoute.get(room))
                .thenComparingInt(distance::applyAsInt);
        List<DoorLock> locks = new ArrayList<>();
        BitSet unlocked = new BitSet();
        unlocked.set(0, spaces.count());
        for (int left = count - 1; left >= 0; left--) {
            List<Integer> doorways = new ArrayList<>();
            BitSet behind = behind(depths[route.get(left * route.size() / count)], doorways);
            // What the last key opened and this one is not needed for holds the room that the last lock was on.
            unlocked.andNot(behind);
            locks.add(new DoorLock(
                    doorways,
                    unlocked.get(0, spaces.rooms()).stream()
                            .boxed()
                            .max(bestLast)
                            .orElse(spawn)));
            unlocked = behind;
        }
        return locks;
    }

    /** The spaces that the exit's is joined to at this depth or more. Collects the doorways into them. */
    private BitSet behind(int depth, List<Integer> doorways) {
        BitSet behind = new BitSet();
        behind.set(exit);
        Deque<Integer> todo = new ArrayDeque<>(List.of(exit));
        while (!todo.isEmpty()) {
            int space = todo.remove();
            for (Spaces.Link link : spaces.linksOf(space)) {
                int next = link.beyond(space);
                if (depths[next] < depth) {
                    doorways.add(link.cell());
                } else if (!behind.get(next)) {
                    behind.set(next);
                    todo.add(next);
                }
            }
        }
        return behind;
    }
}
