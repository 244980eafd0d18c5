package org.biomeforge.bsp.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.layout.Layout;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest tunnel between rooms of any shape. It goes through a room's wall only straight, by a doorway. */
final class Tunnels {
    private static final int COST_OF_WALKING = 1;
    private static final int COST_OF_DIGGING = 4;
    private static final int COST_OF_A_TURN = 6;
    private static final int COST_OF_A_DOOR_IN_A_CORNER = 10;
    private static final int MOST_JITTER = 3;
    private static final int NO_SIDE = -1;

    /** The end of a way, which came to its cell by going toward {@code side}. */
    record Way(int cell, int side, int cost, @Nullable Way before) {}

    private final FloorPlan plan;
    private final Layout layout;
    private final Grid grid;
    private final BitSet inRoom;
    private final long seed;

    Tunnels(FloorPlan plan, BitSet inRoom, long seed) {
        this.plan = plan;
        this.inRoom = inRoom;
        this.seed = seed;
        layout = plan.layout;
        grid = plan.grid;
    }

    /**
     * @param isGoal and {@code mayWalk} are asked of cells that are not solid
     */
    Optional<Way> find(IntStream starts, IntPredicate mayWalk, IntPredicate isGoal, int mostCost) {
        PriorityQueue<Way> open =
                new PriorityQueue<>(Comparator.comparingInt(Way::cost).thenComparingInt(Way::cell));
        Map<Integer, Integer> costs = new HashMap<>();
        starts.forEach(start -> {
            costs.put(start, 0);
            open.add(new Way(start, NO_SIDE, 0, null));
        });
        while (!open.isEmpty()) {
            Way way = open.remove();
            boolean isDug = !layout.isSolid(way.cell);
            if (isDug && isGoal.test(way.cell)) {
                return Optional.of(way);
            }
            if (way.cost > costs.getOrDefault(way.cell, 0) || isDug && !mayWalk.test(way.cell)) {
                continue;
            }
            for (int side = 0; side < grid.directions(); side++) {
                int next = grid.neighbor(way.cell, side);
                if (mayStep(way, side, next)) {
                    int cost = way.cost + costOf(way, side, next);
                    if (cost <= mostCost && cost < costs.getOrDefault(next, Integer.MAX_VALUE)) {
                        costs.put(next, cost);
                        open.add(new Way(next, side, cost, way));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isRoom(int cell) {
        return cell != Grid.OUTSIDE && inRoom.get(cell);
    }

    private boolean isWallOfRoom(int cell) {
        return layout.isSolid(cell) && layout.anyAround(cell, this::isRoom);
    }

    private boolean mayStep(Way way, int side, int next) {
        if (next == Grid.OUTSIDE || isWallOfRoom(way.cell) && side != way.side) {
            return false;
        } else if (!layout.isSolid(next)) {
            return layout.isOpen(next);
        } else if (plan.fixed.get(next)) {
            return false;
        } else if (!isWallOfRoom(next)) {
            return true;
        }
        int hand = grid.topology().clockwise(side, 1);
        return (isRoom(way.cell) || isRoom(grid.neighbor(next, side)))
                && layout.isSolid(grid.neighbor(next, hand))
                && layout.isSolid(plan.behind(next, hand))
                && !plan.isNearDoorway(next);
    }

    private int costOf(Way way, int side, int next) {
        int turn = way.side == side || isRoom(way.cell) ? 0 : COST_OF_A_TURN;
        if (!layout.isSolid(next)) {
            return COST_OF_WALKING;
        } else if (!isWallOfRoom(next)) {
            return COST_OF_DIGGING + turn;
        }
        int corners = (isCorner(way.cell, side) ? 1 : 0) + (isCorner(grid.neighbor(next, side), side) ? 1 : 0);
        int jitter = (int) (Seeds.fraction(Seeds.at(seed, next)) * (MOST_JITTER + 1));
        return COST_OF_DIGGING + turn + corners * COST_OF_A_DOOR_IN_A_CORNER + jitter;
    }

    /** Whether a room's cell has a wall at one hand of those who go toward that side. */
    private boolean isCorner(int cell, int side) {
        int hand = grid.topology().clockwise(side, 1);
        return isRoom(cell) && (!isRoom(grid.neighbor(cell, hand)) || !isRoom(plan.behind(cell, hand)));
    }

    /** Returns the cells that it opened. Where two walls stand back to back, only one gets a doorway. */
    int[] dig(Way end) {
        IntStream.Builder dug = IntStream.builder();
        for (Way way = end; way != null; way = way.before) {
            if (layout.isSolid(way.cell)) {
                if (isWallOfRoom(way.cell) && !followsDoorway(way)) {
                    plan.addDoorway(way.cell);
                }
                layout.set(way.cell, true);
                dug.add(way.cell);
            }
        }
        return dug.build().toArray();
    }

    private boolean followsDoorway(Way way) {
        return plan.doorways.get(grid.neighbor(way.cell, way.side));
    }
}
