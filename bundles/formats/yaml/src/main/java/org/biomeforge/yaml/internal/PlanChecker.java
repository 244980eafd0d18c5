package org.biomeforge.yaml.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.Allowance;
import org.biomeforge.shared.settlement.PlanMark;
import org.biomeforge.shared.settlement.PrefabPlan;

/** Finds the faults that would keep a floor plan out of every map, where nobody would see why. */
final class PlanChecker {
    private static final Topology SQUARE = Topology.SQUARE;
    private static final int MOST_CELLS = 100_000;

    private final Allowance cells = new Allowance("the plans have", MOST_CELLS, "cells in all");
    private final Biome biome;
    private final String ground;
    private final Map<List<String>, List<Integer>> variantsByTiles = new HashMap<>();

    PlanChecker(Biome biome, String ground) {
        this.biome = biome;
        this.ground = ground;
    }

    /** @throws InputException for the first fault */
    void check(PrefabPlan plan) {
        cells.spend(plan.marks().size());
        checkTilesFit(plan);
        Set<Cell> reached = reachedFromOutside(plan);
        plan.marks().forEach((cell, mark) -> {
            if (!reached.contains(cell) && mark.tiles().stream().allMatch(this::isPassable)) {
                throw new InputException(
                        "nobody could walk to " + name(cell, plan) + " in this plan; a diagonal gap is not a way");
            }
        });
    }

    /** Rules variants out as the solver does before its first choice. */
    private void checkTilesFit(PrefabPlan plan) {
        Map<Cell, List<Integer>> options = new LinkedHashMap<>();
        plan.marks().forEach((cell, mark) -> options.put(cell, meetingGround(cell, mark, plan)));
        Deque<Cell> narrowed = new ArrayDeque<>(options.keySet());
        while (!narrowed.isEmpty()) {
            Cell cell = narrowed.remove();
            for (int side = 0; side < SQUARE.sides(); side++) {
                Cell beside = SQUARE.neighbor(cell, side);
                List<Integer> left = options.get(beside);
                if (left == null || !keepAllowed(left, Objects.requireNonNull(options.get(cell)), side)) {
                    continue;
                }
                if (left.isEmpty()) {
                    throw new InputException("in this plan, " + name(beside, plan) + " does not fit beside "
                            + name(cell, plan) + " and its other neighbours");
                }
                narrowed.add(beside);
            }
        }
    }

    /** @return whether it removed any */
    private boolean keepAllowed(List<Integer> options, List<Integer> from, int side) {
        return options.removeIf(option -> {
            for (int variant : from) {
                if (biome.allows(variant, side, option)) {
                    return false;
                }
            }
            return true;
        });
    }

    private List<Integer> meetingGround(Cell cell, PlanMark mark, PrefabPlan plan) {
        List<Integer> options = new ArrayList<>(variantsOf(mark));
        for (int side = 0; side < SQUARE.sides(); side++) {
            int outward = side;
            if (!plan.marks().containsKey(SQUARE.neighbor(cell, side))) {
                options.removeIf(variant ->
                        !biome.variants().get(variant).edge(outward).stream().allMatch(ground::equals));
            }
            if (options.isEmpty()) {
                throw new InputException(name(cell, plan) + " is on this plan's outline, so it needs the edge '"
                        + ground + "' on its " + SQUARE.name(side) + " side");
            }
        }
        return options;
    }

    private List<Integer> variantsOf(PlanMark mark) {
        List<Variant> variants = biome.variants();
        return variantsByTiles.computeIfAbsent(mark.tiles(), tiles -> IntStream.range(0, variants.size())
                .filter(index -> tiles.contains(variants.get(index).tile().name()))
                .boxed()
                .collect(Collectors.toList()));
    }

    private boolean isPassable(String tile) {
        return biome.tile(tile).isPassable();
    }

    private Set<Cell> reachedFromOutside(PrefabPlan plan) {
        Deque<Cell> next = new ArrayDeque<>();
        for (Cell cell : plan.marks().keySet()) {
            for (int side = 0; side < SQUARE.sides(); side++) {
                if (!plan.marks().containsKey(SQUARE.neighbor(cell, side))) {
                    next.add(cell);
                }
            }
        }
        Set<Cell> reached = new HashSet<>();
        while (!next.isEmpty()) {
            Cell cell = next.remove();
            PlanMark mark = plan.marks().get(cell);
            if (mark != null && mark.tiles().stream().anyMatch(this::isPassable) && reached.add(cell)) {
                for (int side = 0; side < SQUARE.sides(); side++) {
                    next.add(SQUARE.neighbor(cell, side));
                }
            }
        }
        return reached;
    }

    private static String name(Cell cell, PrefabPlan plan) {
        PlanMark mark = Objects.requireNonNull(plan.marks().get(cell));
        String tiles = mark.tiles().get(0) + (mark.tiles().size() > 1 ? " or the like" : "");
        return "the " + tiles + " at " + cell.x() + "," + cell.y();
    }
}
