package org.biomeforge.puzzles.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Seeds;

/**
 * Finds the fewest moves by breadth-first search. It never pushes a crate where no target can be reached from. An
 * instance serves one thread, and reuses its memory.
 */
final class SokobanSolver {
    /** How many positions it looks on from before it gives up. */
    static final int MOST_POSITIONS = 5000;

    static final int IMPOSSIBLE = -1;
    static final int UNKNOWN = -2;

    /** A power of two, well over the four positions that each can lead to. */
    private static final int SLOTS = 32_768;

    private final int[] steps;
    private final long[] alive;
    private final int[] pulled;

    /** A random number for each place of a crate, and of the player. A position is known by their sum. */
    private final long[] crateKeys;

    private final long[] playerKeys;
    private final long[] seenKeys = new long[SLOTS];
    private final int[] seenIn = new int[SLOTS];
    private int search;

    /** For each position, the player and then each crate. */
    private int[] queue = new int[0];

    private long[] queuedKeys = new long[0];
    private int size;
    private int queued;

    SokobanSolver(Bitboard board) {
        steps = new int[] {-board.stride, 1, board.stride, -1};
        alive = board.newSet();
        pulled = new int[alive.length * Long.SIZE];
        crateKeys = IntStream.range(0, pulled.length)
                .mapToLong(bit -> Seeds.at(1, bit))
                .toArray();
        playerKeys = IntStream.range(0, pulled.length)
                .mapToLong(bit -> Seeds.at(2, bit))
                .toArray();
    }

    /** The moves of the shortest solution, or {@link #IMPOSSIBLE} or {@link #UNKNOWN}. No crate may be on a target. */
    int solve(long[] open, int player, long[] crates, long[] targets) {
        markAlive(open, targets);
        for (int word = 0; word < alive.length; word++) {
            if ((crates[word] & ~alive[word]) != 0) {
                return IMPOSSIBLE;
            }
        }
        begin(player, crates);
        int position = 0;
        for (int moves = 1; position < queued; moves++) {
            for (int end = queued; position < end; position++) {
                if (position == MOST_POSITIONS) {
                    return UNKNOWN;
                }
                if (lookOn(position, open, targets)) {
                    return moves;
                }
            }
        }
        return IMPOSSIBLE;
    }

    /** Pulls a lone crate away from each target in every way. */
    private void markAlive(long[] open, long[] targets) {
        Bitboard.copy(targets, alive);
        queued = 0;
        Bitboard.forEach(targets, bit -> pulled[queued++] = bit);
        for (int index = 0; index < queued; index++) {
            for (int step : steps) {
                int to = pulled[index] + step;
                if (Bitboard.has(open, to) && !Bitboard.has(alive, to) && Bitboard.has(open, to + step)) {
                    Bitboard.flip(alive, to);
                    pulled[queued++] = to;
                }
            }
        }
    }

    private void begin(int player, long[] crates) {
        search++;
        size = 1 + Bitboard.size(crates);
        queued = 0;
        makeRoom();
        queue[queued++] = player;
        queuedKeys[0] = playerKeys[player];
        Bitboard.forEach(crates, bit -> {
            queue[queued++] = bit;
            queuedKeys[0] += crateKeys[bit];
        });
        isNew(queuedKeys[0]);
        queued = 1;
    }

    /** Queues what one move leads to, and says whether any move solves the level. */
    private boolean lookOn(int position, long[] open, long[] targets) {
        makeRoom();
        int start = position * size;
        int player = queue[start];
        for (int step : steps) {
            int to = player + step;
            if (!Bitboard.has(open, to)) {
                continue;
            }
            long key = queuedKeys[position] - playerKeys[player] + playerKeys[to];
            int pushed = crateAt(start, to);
            if (pushed > 0) {
                if (!Bitboard.has(alive, to + step) || crateAt(start, to + step) > 0) {
                    continue;
                }
                key += crateKeys[to + step] - crateKeys[to];
            }
            if (isNew(key)) {
                int next = queued * size;
                System.arraycopy(queue, start, queue, next, size);
                queue[next + pushed] = to + step;
                queue[next] = to;
                queuedKeys[queued++] = key;
                if (pushed > 0 && isSolved(next, targets)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Which crate of a position is there, from 1; or 0. */
    private int crateAt(int start, int bit) {
        for (int crate = 1; crate < size; crate++) {
            if (queue[start + crate] == bit) {
                return crate;
            }
        }
        return 0;
    }

    private boolean isSolved(int start, long[] targets) {
        for (int crate = 1; crate < size; crate++) {
            if (!Bitboard.has(targets, queue[start + crate])) {
                return false;
            }
        }
        return true;
    }

    private boolean isNew(long key) {
        int slot = (int) key & SLOTS - 1;
        for (; seenIn[slot] == search; slot = slot + 1 & SLOTS - 1) {
            if (seenKeys[slot] == key) {
                return false;
            }
        }
        seenIn[slot] = search;
        seenKeys[slot] = key;
        return true;
    }

    private void makeRoom() {
        int needed = queued + steps.length;
        if (queuedKeys.length < needed) {
            queuedKeys = Arrays.copyOf(queuedKeys, 2 * needed);
        }
        if (queue.length < needed * size) {
            queue = Arrays.copyOf(queue, 2 * needed * size);
        }
    }
}
