package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;

/** Finds the fewest tiles to change round an edit so that everything joins again. */
public final class Mender {
    private static final int[] RADII = {0, 1, 2, 3, 4, 6, 9, 14};
    private static final int ATTEMPTS = 6;
    private static final int MOST_CELLS_TO_PRUNE = 48;

    /** How far from a failed edit objects are named as being in its way. */
    private static final int NEARBY = 2;

    private enum Strictness {
        /** Keeps earlier edits' very tiles, frontage, and the biome's border, bottom and top. */
        STRICT(Set.of(Patch.Option.FEW_CHANGES, Patch.Option.FRONTAGE)),
        LENIENT(Set.of(Patch.Option.FEW_CHANGES));

        final Set<Patch.Option> options;

        Strictness(Set<Patch.Option> options) {
            this.options = options;
        }
    }

    private final VariantMap tiles;
    private final TileMap map;
    private final CellLocks locks;
    private final List<Clause> rules;

    /** @param rules the designer's rules to keep; any at all take a search over the whole map */
    public Mender(VariantMap tiles, List<Clause> rules) {
        this.tiles = tiles;
        this.rules = rules;
        map = tiles.map;
        locks = new CellLocks(map);
    }

    /** Makes each target a wanted piece. It widens the neighbourhood step by step, strictly at first. */
    public Map<Integer, Variant> mend(Set<Integer> targets, Predicate<Piece> wanted, String edit) {
        Set<Integer> wrong =
                targets.stream().filter(cell -> !wanted.test(map.at(cell))).collect(Collectors.toSet());
        if (wrong.isEmpty()) {
            return Map.of();
        }
        NoMapException last = null;
        for (Strictness strictness : Strictness.values()) {
            for (int radius : RADII) {
                Set<Integer> near = tiles.wholeTiles(within(wrong, radius));
                Map<Integer, Predicate<Piece>> free = new HashMap<>();
                for (int cell : near) {
                    if (targets.contains(cell)) {
                        free.put(cell, wanted);
                    } else if (mayChange(cell, strictness)) {
                        free.put(cell, piece -> mayBecome(cell, piece, strictness));
                    }
                }
                try {
                    return new BoxSearch(boundsFor(wrong, radius, near), strictness).fewestChanges(free, wrong);
                } catch (NoMapException failure) {
                    last = failure;
                }
            }
        }
        throw tiles.cannot(edit, Objects.requireNonNull(last), tiles.boundsOf(wrong, NEARBY));
    }

    private boolean mayChange(int cell, Strictness strictness) {
        CellLocks.Lock lock = locks.of(cell);
        boolean unlocked =
                lock == CellLocks.Lock.NONE || (lock == CellLocks.Lock.PASSABILITY && strictness == Strictness.LENIENT);
        return unlocked && tiles.variantAt(cell) != VariantMap.UNKNOWN;
    }

    private boolean mayBecome(int cell, Piece piece, Strictness strictness) {
        if (strictness == Strictness.STRICT) {
            return tiles.suitsBorder(piece, cell) && tiles.suitsLevel(piece, cell);
        }
        return piece.passable() == map.at(cell).passable() || locks.of(cell) == CellLocks.Lock.NONE;
    }

    /** A {@link org.biomeforge.api.review.Flood} would cost as much as the whole map. */
    private IntStream within(Set<Integer> cells, int steps) {
        Grid grid = map.grid();
        Set<Integer> reached = new HashSet<>(cells);
        Collection<Integer> frontier = cells;
        for (int step = 0; step < steps; step++) {
            List<Integer> next = new ArrayList<>();
            for (int cell : frontier) {
                for (int direction = 0; direction < grid.directions(); direction++) {
                    int other = grid.neighbor(cell, direction);
                    if (other != Grid.OUTSIDE && reached.add(other)) {
                        next.add(other);
                    }
                }
            }
            frontier = next;
        }
        return reached.stream().mapToInt(Integer::intValue);
    }

    /** On a map that wraps they may reach past the rim, where the cells' own coordinates would span the map. */
    private Box boundsFor(Set<Integer> wrong, int radius, Set<Integer> near) {
        if (!rules.isEmpty()) {
            return map.extent().box();
        }
        int overhang =
                near.stream().mapToInt(cell -> span(map.at(cell).part())).max().orElse(0);
        return tiles.boundsOf(wrong, radius + overhang);
    }

    /** The most rows, columns or levels between two cells of a tile. A turned tile of hexes may lie aslant. */
    private int span(Part part) {
        if (map.topology().isHex()) {
            return part.columns() + part.rows() - 2;
        }
        return Math.max(part.levels(), Math.max(part.columns(), part.rows())) - 1;
    }

    /** The search for a mend within one box. */
    private final class BoxSearch {
        private final Box bounds;
        private final Strictness strictness;

        BoxSearch(Box bounds, Strictness strictness) {
            this.bounds = bounds;
            this.strictness = strictness;
        }

        /** The best of a few solutions, with each changed neighbour then put back if the rest can do without it. */
        Map<Integer, Variant> fewestChanges(Map<Integer, Predicate<Piece>> free, Set<Integer> wrong) {
            Map<Integer, Variant> best = solve(free, 0);
            for (int attempt = 1; attempt < ATTEMPTS && best.size() > wrong.size() + 1; attempt++) {
                best = improve(best, free, attempt);
            }
            Set<Integer> neighbors = new TreeSet<>(best.keySet());
            neighbors.removeAll(wrong);
            if (neighbors.size() > MOST_CELLS_TO_PRUNE) {
                return best;
            }
            for (int cell : neighbors) {
                if (best.containsKey(cell)) {
                    Map<Integer, Predicate<Piece>> rest = new HashMap<>(free);
                    rest.keySet().retainAll(best.keySet());
                    rest.remove(cell);
                    best = improve(best, rest, 0);
                }
            }
            return best;
        }

        private Map<Integer, Variant> improve(
                Map<Integer, Variant> best, Map<Integer, Predicate<Piece>> free, int attempt) {
            try {
                Map<Integer, Variant> other = solve(free, attempt);
                boolean better = other.size() == best.size()
                        ? passabilityChanges(other) < passabilityChanges(best)
                        : other.size() < best.size();
                return better ? other : best;
            } catch (NoMapException noBetter) {
                return best;
            }
        }

        private long passabilityChanges(Map<Integer, Variant> changes) {
            return changes.entrySet().stream()
                    .filter(change -> change.getValue().tile().isPassable()
                            != map.at(change.getKey()).passable())
                    .count();
        }

        private Map<Integer, Variant> solve(Map<Integer, Predicate<Piece>> free, int attempt) {
            Patch patch = new Patch(tiles, free, bounds);
            String seed = map.seed() + " " + bounds + " " + map.story().done().size() + " " + attempt;
            return patch.solve(
                    patch.request(seed, strictness.options).rules(rules).build());
        }
    }
}
