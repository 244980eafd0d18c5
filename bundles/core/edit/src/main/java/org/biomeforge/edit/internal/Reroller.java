package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Flood;
import org.biomeforge.shared.settlement.Settlement;

/** Draws a box of a map afresh, round what is locked in it. */
public final class Reroller {
    private static final int MOST_CELLS_FOR_GLOBAL_RULES = 512 * 512;

    /** A search that is lost in a tight area seldom recovers, while one from another seed mostly succeeds at once. */
    private static final int SEEDS_FOR_GLOBAL_RULES = 8;

    /** Joining levels may take a redraw in blocks, which a patch's usual budget has no room for. */
    private static final long STEPS_TO_JOIN_LEVELS = 10_000_000;

    private static final long STEPS_A_CELL_TO_JOIN_LEVELS = 2_000;

    /** The rules that are tried, in this order. */
    private enum Scope {
        /** All of the biome's, over the whole map. */
        GLOBAL(Set.of(Patch.Option.FRONTAGE)),
        /**
         * Likewise, past what earlier edits have cut off or have put on the border. Under local rules alone, each terrace of a
         * stacked map is an island.
         */
        MAIN_REGION(Set.of(Patch.Option.FRONTAGE)),
        /** Likewise, past all that is fixed: what is drawn is joined at least to itself. */
        NEW_REGION(Set.of(Patch.Option.FRONTAGE)),
        FRONTAGE(Set.of(Patch.Option.FRONTAGE)),
        NEIGHBORS(Set.of());

        final Set<Patch.Option> options;

        Scope(Set<Patch.Option> options) {
            this.options = options;
        }

        boolean isGlobal() {
            return this == GLOBAL || this == MAIN_REGION || this == NEW_REGION;
        }
    }

    private record Solved(Request request, Map<Integer, Variant> changes) {}

    private final VariantMap tiles;
    private final List<Clause> rules;
    private final Map<String, Range> goals;

    /**
     * @param rules the designer's rules to keep in every scope
     * @param goals what the box must measure
     */
    public Reroller(VariantMap tiles, List<Clause> rules, Map<String, Range> goals) {
        this.goals = goals;
        this.tiles = tiles;
        this.rules = rules;
    }

    /** The numbered rooms that keep their shapes and get new furniture. Goals are for bare tiles, so under them none does. */
    public List<Room> keptRooms(Box box) {
        return goals.isEmpty() ? new FurnitureEdits(tiles).furnishedRooms(box) : List.of();
    }

    /** The cells that change, with their new variants. */
    public Map<Integer, Variant> reroll(Box box, String seed) {
        Set<Integer> cells = tiles.wholeTiles(tiles.extent.numbers(box));
        CellLocks locks = new CellLocks(tiles.map);
        Set<Integer> free = cells.stream()
                .filter(cell -> locks.of(cell) == CellLocks.Lock.NONE && !tiles.isStairs(tiles.variantAt(cell)))
                .collect(Collectors.toSet());
        if (free.isEmpty()) {
            throw new InputException(
                    "every cell of " + tiles.extent.name(box) + " is kept by an object or an earlier edit");
        }
        Settlement.of(tiles.biome).ifPresent(settlement -> keepLayout(settlement, free, box));
        List<Room> rooms = keptRooms(box);
        if (rooms.isEmpty()) {
            return redraw(box, seed, cells, free);
        }
        rooms.forEach(room -> room.cells().boxed().forEach(free::remove));
        Map<Integer, Variant> between = free.isEmpty() ? Map.of() : redraw(box, seed, cells, free);
        return new FurnitureEdits(tiles).refurnish(rooms, box, between, seed);
    }

    /** The solver alone cannot draw a house or a lane, so only the open ground between them is free. */
    private void keepLayout(Settlement settlement, Set<Integer> free, Box box) {
        tiles.map.rooms().all().forEach(room -> room.cells().forEach(free::remove));
        free.removeIf(cell -> tiles.variantAt(cell) == VariantMap.UNKNOWN
                || !settlement.isOpenGround(tiles.biome.variants().get(tiles.variantAt(cell))));
        if (free.isEmpty()) {
            throw new InputException("a reroll keeps a settlement's ways, buildings and fields, and "
                    + tiles.extent.name(box) + " has no open ground between them");
        }
    }

    private Map<Integer, Variant> redraw(Box box, String seed, Set<Integer> cells, Set<Integer> free) {
        NoMapException last = null;
        for (Scope scope : Scope.values()) {
            if (!isWorthTrying(scope)) {
                continue;
            }
            boolean needsWholeMap = scope.isGlobal() || !rules.isEmpty();
            Patch patch = new Patch(
                    tiles, choices(free, scope), needsWholeMap ? tiles.extent.box() : tiles.boundsOf(cells, 0));
            try {
                Solved solved = solve(patch, request(patch, seed, scope, closedCells(free, scope)));
                CellSet walledIn = scope.isGlobal() ? walledInSurvivors(free, solved.changes()) : CellSet.EMPTY;
                if (walledIn.isEmpty()) {
                    return meetGoals(patch, solved, box);
                }
                if (rules.isEmpty()) {
                    return meetGoals(patch, solve(patch, request(patch, seed, scope, walledIn)), box);
                }
            } catch (NoMapException failure) {
                if (!failure.closest().isEmpty()) {
                    throw failure;
                }
                last = failure;
            }
        }
        throw tiles.cannot("reroll " + tiles.extent.name(box), Objects.requireNonNull(last), box);
    }

    private Solved solve(Patch patch, Request first) {
        boolean mayRetry = first.hasGlobalRules() && tiles.extent.levels() == 1;
        Request request = first;
        for (int seeds = 1; ; seeds++) {
            try {
                return new Solved(request, patch.solve(request));
            } catch (NoMapException failure) {
                if (!mayRetry || failure.isImpossible() || seeds == SEEDS_FOR_GLOBAL_RULES) {
                    throw failure;
                }
            }
            request = first.toBuilder().seed(first.seed() + "/" + (seeds + 1)).build();
        }
    }

    /** The scope was chosen without the goals, so that no rule is given up for them. */
    private Map<Integer, Variant> meetGoals(Patch patch, Solved solved, Box box) {
        if (goals.isEmpty()) {
            return solved.changes();
        }
        Map<Integer, Variant> changes = patch.solve(patch.withGoals(solved.request(), goals, box));
        // The patch may have had walls as stand-ins for cells that are kept, so the real tiles are measured too.
        Patch result = new Patch(tiles.with(changes), Map.of(), box);
        result.solve(result.withGoals(result.request("", Set.of()).attempts(1).build(), goals, box));
        return changes;
    }

    /**
     * If the only region that must stay is walled in, the one way to have a single region is to make walls of all else.
     * When the changes have done that, these are the fixed cells that caused it; otherwise there are none.
     */
    private CellSet walledInSurvivors(Set<Integer> free, Map<Integer, Variant> changes) {
        TileMap after = tiles.with(changes).map;
        IntPredicate passable = cell -> after.at(cell).passable();
        Flood possibleWays = new Flood(
                after.grid(), cell -> free.contains(cell) || after.at(cell).climbable());
        CellSet room = tiles.largestRegion(possibleWays, cell -> free.contains(cell) || passable.test(cell));
        if (room.stream().anyMatch(passable)) {
            return CellSet.EMPTY;
        }
        return fixedPassableCells(free);
    }

    private CellSet fixedPassableCells(Set<Integer> free) {
        return CellSet.of(IntStream.range(0, tiles.extent.size())
                .filter(cell -> !free.contains(cell) && tiles.map.at(cell).passable()));
    }

    private CellSet closedCells(Set<Integer> free, Scope scope) {
        return switch (scope) {
            case MAIN_REGION -> tiles.islands();
            case NEW_REGION -> fixedPassableCells(free);
            default -> CellSet.EMPTY;
        };
    }

    /** What each free cell may become. On squares only the global rules keep the border, so that seeds give what they did in 1.0. */
    private Map<Integer, Predicate<Piece>> choices(Set<Integer> free, Scope scope) {
        boolean keepsBorder = scope != Scope.NEIGHBORS && tiles.map.topology() != Topology.SQUARE;
        Map<Integer, Predicate<Piece>> choices = new HashMap<>();
        for (int cell : free) {
            choices.put(
                    cell,
                    piece -> !tiles.isFurniture(piece)
                            && tiles.suitsLevel(piece, cell)
                            && (!keepsBorder || tiles.suitsBorder(piece, cell)));
        }
        return choices;
    }

    private boolean isWorthTrying(Scope scope) {
        if (scope.isGlobal() && tiles.extent.size() > MOST_CELLS_FOR_GLOBAL_RULES) {
            return false;
        }
        // The rules that must be kept would be judged on stand-ins for the islands.
        return !scope.isGlobal() || scope == Scope.GLOBAL || (tiles.extent.levels() > 1 && rules.isEmpty());
    }

    private Request request(Patch patch, String seed, Scope scope, CellSet closed) {
        List<Clause> added = new ArrayList<>(rules);
        if (scope.isGlobal()) {
            added.removeAll(tiles.biome.rules());
        }
        Request.Builder request = patch.withZones(patch.request(seed, scope.options, closed));
        if (scope.isGlobal() && tiles.extent.levels() > 1) {
            request.budget(STEPS_TO_JOIN_LEVELS + STEPS_A_CELL_TO_JOIN_LEVELS * tiles.extent.size());
        }
        return request.globalRules(scope.isGlobal())
                .keepBorder(scope == Scope.GLOBAL)
                .rules(added)
                .policy(RerollPolicy.of(tiles.biome, tiles.engine.catalog()).id())
                .build();
    }
}
