package org.biomeforge.adventure.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntSupplier;
import org.biomeforge.adventure.Playthrough;
import org.biomeforge.adventure.Quest;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;

/**
 * A player with no learning in it, which no training meets. It plans the cheapest way to the exit by A*, taking unseen
 * cells to be open, and plans again when it sees that the way is not as it thought.
 */
final class ScriptedPlayer implements IntSupplier {
    /** How far round it will go to save one point of health. */
    private static final int STEPS_FOR_HEALTH = 8;

    private static final int STEPS_FOR_DEATH = 10_000;

    /** Only what lies this near can have come into view since the last move. */
    private static final int MOVES_CHECKED = 32;

    private record Move(int side, int from, int to, int cost, int soFar) {}

    private final Playthrough play;
    private final long seed;
    private final Deque<Move> plan = new ArrayDeque<>();

    ScriptedPlayer(Playthrough play, long seed) {
        this.play = play;
        this.seed = seed;
    }

    @Override
    public int getAsInt() {
        if (plan.isEmpty()
                || plan.stream()
                        .limit(MOVES_CHECKED)
                        .anyMatch(move -> play.seen(move.to) == Playthrough.WALL || cost(move.to) != move.cost)) {
            replan();
        }
        return plan.pop().side;
    }

    private int cost(int cell) {
        int harm = Math.max(0, play.seen(cell));
        return harm >= play.health() ? STEPS_FOR_DEATH : 1 + STEPS_FOR_HEALTH * harm;
    }

    private void replan() {
        PriorityQueue<Move> open =
                new PriorityQueue<>(Comparator.<Move>comparingInt(move -> move.soFar + play.directDistance(move.to))
                        .thenComparingInt(move -> -move.soFar)
                        .thenComparingLong(move -> Seeds.at(seed, move.to)));
        Map<Integer, Move> reached = new HashMap<>();
        Move last = new Move(0, Grid.OUTSIDE, play.cell(), 0, 0);
        for (; play.directDistance(last.to) > 0; last = open.remove()) {
            if (reached.putIfAbsent(last.to, last) == null) {
                for (int side = 0; side < Quest.SIDES; side++) {
                    int next = play.beside(last.to, side);
                    if (play.seen(next) != Playthrough.WALL && !reached.containsKey(next)) {
                        open.add(new Move(side, last.to, next, cost(next), last.soFar + cost(next)));
                    }
                }
            }
        }
        plan.clear();
        for (Move move = last; move != null && move.from != Grid.OUTSIDE; move = reached.get(move.from)) {
            plan.push(move);
        }
    }
}
