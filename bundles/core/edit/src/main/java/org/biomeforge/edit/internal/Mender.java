package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;

/** Finds the fewest tiles to change round an edit so that everything joins again. */
public final class Mender {
    private static final int[] RADII = {0, 1, 2, 3, 4, 6, 9, 14};
    private static final int ATTEMPTS = 6;
    private static final int MOST_CELLS_TO_PRUNE = 48;
    private static final int MOST_CELLS_FOR_GLOBAL_RULES = 512 * 512;
    private static final int MOST_CELLS_AT_ONCE = 256 * 256;

    private final Ground ground;
    private final TileMap map;
    private final Holds holds;

    /** The designer's rules to keep, which takes a search over the whole map. */
    private final List<Clause> kept;

    public Mender(Ground ground) {
        this(ground, List.of());
    }

    /** One that keeps the rules which the map meets, or fails. */
    public Mender(Ground ground, Pledges pledges) {
        this(ground, pledges.met());
    }

    private Mender(Ground ground, List<Clause> kept) {
        this.kept = kept;
        this.ground = ground;
        map = ground.map;
        holds = new Holds(map);
    }

    /** Refuses an area that is too large to be an edit, before any work is done for it. */
    public static void checkSize(Area area, TileMap map) {
        area.checkWithin(map.width(), map.height());
        if (area.width() * area.height() > MOST_CELLS_AT_ONCE) {
            throw new InputException("one edit changes up to " + MOST_CELLS_AT_ONCE + " cells, as in 256x256");
        }
    }

    /**
     * Makes each target a wanted piece. It widens the neighbourhood step by step, first with every wish (earlier edits'
     * very tiles, frontage, the border), and only then with those given up.
     */
    public Map<Integer, Variant> mend(Set<Integer> targets, Predicate<Piece> wanted, String edit) {
        Set<Integer> wrong =
                targets.stream().filter(cell -> !wanted.test(map.at(cell))).collect(Collectors.toSet());
        if (wrong.isEmpty()) {
            return Map.of();
        }
        NoMapException last = null;
        for (boolean strict : new boolean[] {true, false}) {
            for (int radius : RADII) {
                Map<Integer, Predicate<Piece>> free = new HashMap<>();
                Set<Integer> near =
                        ground.wholeTiles(within(wrong, radius).stream().mapToInt(cell -> cell));
                for (int cell : near) {
                    (targets.contains(cell) ? Optional.of(wanted) : leeway(cell, strict))
                            .ifPresent(allowed -> free.put(cell, allowed));
                }
                try {
                    return fewestChanges(free, wrong, boundsFor(wrong, radius, near), strict);
                } catch (NoMapException failure) {
                    last = failure;
                }
            }
        }
        throw cannot(edit, Objects.requireNonNull(last), boundsOf(wrong, 2));
    }

    private Optional<Predicate<Piece>> leeway(int cell, boolean strict) {
        Holds.Hold hold = holds.of(cell);
        if (hold == Holds.Hold.TILE
                || hold == Holds.Hold.PASSABILITY && strict
                || ground.variantAt(cell) == Ground.UNKNOWN) {
            return Optional.empty();
        }
        Piece present = map.at(cell);
        List<String> border = strict && ground.isOnRim(cell) ? ground.biome.border() : List.of();
        return Optional.of(piece -> (hold == Holds.Hold.FREE || piece.passable() == present.passable())
                && (border.isEmpty()
                        || border.contains(piece.tile())
                        || piece.tile().equals(present.tile())));
    }

    private Set<Integer> within(Set<Integer> cells, int steps) {
        Set<Integer> reached = new HashSet<>(cells);
        Collection<Integer> edge = cells;
        for (int step = 0; step < steps; step++) {
            List<Integer> next = new ArrayList<>();
            for (int cell : edge) {
                Side.ALL.stream()
                        .map(side -> ground.beside(cell, side))
                        .filter(other -> other != Grid.OUTSIDE && reached.add(other))
                        .forEach(next::add);
            }
            edge = next;
        }
        return reached;
    }

    /** On a map that wraps they may reach past the rim, where the cells' own coordinates would span the map. */
    private Area boundsFor(Set<Integer> wrong, int radius, Set<Integer> near) {
        if (!kept.isEmpty()) {
            return ground.everywhere();
        }
        int overhang = near.stream()
                .map(cell -> map.at(cell).part())
                .mapToInt(part -> Math.max(part.columns(), part.rows()) - 1)
                .max()
                .orElse(0);
        return boundsOf(wrong, radius + overhang);
    }

    private Area boundsOf(Set<Integer> cells, int margin) {
        IntSummaryStatistics xs =
                cells.stream().mapToInt(cell -> cell % map.width()).summaryStatistics();
        IntSummaryStatistics ys =
                cells.stream().mapToInt(cell -> cell / map.width()).summaryStatistics();
        return new Area(xs.getMin() - margin, ys.getMin() - margin, xs.getMax() + margin, ys.getMax() + margin);
    }

    /** The best of a few solutions, with each changed neighbour then put back if the rest can do without it. */
    private Map<Integer, Variant> fewestChanges(
            Map<Integer, Predicate<Piece>> free, Set<Integer> wrong, Area bounds, boolean strict) {
        Map<Integer, Variant> best = solve(free, bounds, strict, 0);
        for (int attempt = 1; attempt < ATTEMPTS && best.size() > wrong.size() + 1; attempt++) {
            best = fewer(best, free, bounds, strict, attempt);
        }
        List<Integer> neighbors = new ArrayList<>(new TreeSet<>(best.keySet()));
        neighbors.removeAll(wrong);
        for (int cell : neighbors.size() > MOST_CELLS_TO_PRUNE ? List.<Integer>of() : neighbors) {
            Map<Integer, Predicate<Piece>> rest = new HashMap<>(free);
            rest.keySet().retainAll(best.keySet());
            best = rest.remove(cell) == null ? best : fewer(best, rest, bounds, strict, 0);
        }
        return best;
    }

    private Map<Integer, Variant> fewer(
            Map<Integer, Variant> best, Map<Integer, Predicate<Piece>> free, Area bounds, boolean strict, int attempt) {
        try {
            Map<Integer, Variant> other = solve(free, bounds, strict, attempt);
            return other.size() < best.size() || other.size() == best.size() && flips(other) < flips(best)
                    ? other
                    : best;
        } catch (NoMapException noBetter) {
            return best;
        }
    }

    /** How many cells become passable or stop being so. */
    private long flips(Map<Integer, Variant> changes) {
        return changes.entrySet().stream()
                .filter(change -> change.getValue().tile().isPassable()
                        != map.at(change.getKey()).passable())
                .count();
    }

    private Map<Integer, Variant> solve(Map<Integer, Predicate<Piece>> free, Area bounds, boolean strict, int attempt) {
        Patch patch = new Patch(ground, free, bounds);
        String seed = map.seed() + " " + bounds + " " + map.story().done().size() + " " + attempt;
        return patch.solve(patch.request(seed, strict, true).rules(kept).build());
    }

    /** Tries the area within the whole map under every rule, and failing that by itself under the local ones. */
    public Map<Integer, Variant> reroll(Area area, String seed) {
        Map<Integer, Predicate<Piece>> free = new HashMap<>();
        Set<Integer> cells = ground.wholeTiles(area.cells(map.width()));
        cells.stream().filter(cell -> holds.of(cell) == Holds.Hold.FREE).forEach(cell -> free.put(cell, piece -> true));
        if (free.isEmpty()) {
            throw new InputException("every cell of " + area + " is kept by an object or an earlier edit");
        }
        NoMapException last = null;
        for (int rigor = map.width() * map.height() <= MOST_CELLS_FOR_GLOBAL_RULES ? 2 : 1; rigor >= 0; rigor--) {
            Patch patch =
                    new Patch(ground, free, rigor == 2 || !kept.isEmpty() ? ground.everywhere() : boundsOf(cells, 0));
            boolean global = rigor == 2;
            Request.Builder request = patch.request(seed, rigor > 0, false).globalRules(global);
            request.rules(kept.stream()
                    .filter(clause -> !global || !ground.biome.rules().contains(clause))
                    .collect(Collectors.toList()));
            ownPolicy().ifPresent(request::policy);
            try {
                return patch.solve(request.build());
            } catch (NoMapException failure) {
                last = failure;
            }
        }
        throw cannot("reroll " + area, Objects.requireNonNull(last), area);
    }

    /** The biome's policy, unless it is not installed or is another generator's. */
    private Optional<String> ownPolicy() {
        Catalog catalog = ground.engine.catalog();
        return catalog.findPolicy(ground.biome.policy(), ground.biome)
                .filter(id -> PluginException.guard(Kind.POLICY.describe(id), catalog.get(Kind.POLICY, id)::generator)
                        .equals(Biome.USUAL_GENERATOR));
    }

    private NoMapException cannot(String edit, NoMapException last, Area near) {
        String kept = map.story().objects().stream()
                .filter(object -> near.contains(object.x(), object.y()))
                .map(MapObject::toString)
                .collect(Collectors.joining(", "));
        return new NoMapException(
                false,
                last.rule(),
                "no way was found to " + edit + " so that the tiles round it still join"
                        + (kept.isEmpty() ? "" : "\n  kept nearby: the cell under " + kept)
                        + (last.rule().isEmpty() ? "" : "\n  rule: " + last.rule()));
    }
}
