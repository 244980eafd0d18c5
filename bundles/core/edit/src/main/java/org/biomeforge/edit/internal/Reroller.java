package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Piece;

/** Draws a box of a map afresh, round what is locked in it. */
public final class Reroller {
    private static final int MOST_CELLS_FOR_GLOBAL_RULES = 512 * 512;

    /** The rules that are tried, in this order. */
    private enum Scope {
        /** All of the biome's, over the whole map. */
        GLOBAL(Set.of(Patch.Option.FRONTAGE)),
        /** Likewise, past what earlier edits have cut off. Under local rules alone, each terrace of a stacked map is an island. */
        MAIN_REGION(Set.of(Patch.Option.FRONTAGE, Patch.Option.IGNORE_ISLANDS)),
        FRONTAGE(Set.of(Patch.Option.FRONTAGE)),
        NEIGHBORS(Set.of());

        final Set<Patch.Option> options;

        Scope(Set<Patch.Option> options) {
            this.options = options;
        }

        boolean isGlobal() {
            return this == GLOBAL || this == MAIN_REGION;
        }
    }

    private final VariantMap tiles;
    private final List<Clause> rules;

    /** @param rules the designer's rules to keep in every scope */
    public Reroller(VariantMap tiles, List<Clause> rules) {
        this.tiles = tiles;
        this.rules = rules;
    }

    /** The cells that change, with their new variants. */
    public Map<Integer, Variant> reroll(Box box, String seed) {
        Set<Integer> cells = tiles.wholeTiles(tiles.extent.numbers(box));
        CellLocks locks = new CellLocks(tiles.map);
        Map<Integer, Predicate<Piece>> free = new HashMap<>();
        cells.stream()
                .filter(cell -> locks.of(cell) == CellLocks.Lock.NONE)
                .forEach(cell -> free.put(cell, piece -> tiles.suitsLevel(piece, cell)));
        if (free.isEmpty()) {
            throw new InputException("every cell of " + box + " is kept by an object or an earlier edit");
        }
        NoMapException last = null;
        for (Scope scope : Scope.values()) {
            if (!isWorthTrying(scope)) {
                continue;
            }
            boolean needsWholeMap = scope.isGlobal() || !rules.isEmpty();
            Patch patch = new Patch(tiles, free, needsWholeMap ? tiles.extent.box() : tiles.boundsOf(cells, 0));
            try {
                return patch.solve(request(patch, seed, scope));
            } catch (NoMapException failure) {
                last = failure;
            }
        }
        throw tiles.cannot("reroll " + box, Objects.requireNonNull(last), box);
    }

    private boolean isWorthTrying(Scope scope) {
        if (scope.isGlobal() && tiles.extent.size() > MOST_CELLS_FOR_GLOBAL_RULES) {
            return false;
        }
        // The rules that must be kept would be judged on stand-ins for the islands.
        return scope != Scope.MAIN_REGION
                || (tiles.extent.levels() > 1
                        && rules.isEmpty()
                        && !tiles.islands().isEmpty());
    }

    private Request request(Patch patch, String seed, Scope scope) {
        List<Clause> added = new ArrayList<>(rules);
        if (scope.isGlobal()) {
            added.removeAll(tiles.biome.rules());
        }
        Request.Builder request =
                patch.request(seed, scope.options).globalRules(scope.isGlobal()).rules(added);
        ownPolicy().ifPresent(request::policy);
        return request.build();
    }

    /** The biome's policy, unless it is not installed or is another generator's. */
    private Optional<String> ownPolicy() {
        Catalog catalog = tiles.engine.catalog();
        return catalog.findPolicy(tiles.biome.policy(), tiles.biome)
                .filter(id -> PluginException.guard(Kind.POLICY.describe(id), catalog.get(Kind.POLICY, id)::generator)
                        .equals(Biome.USUAL_GENERATOR));
    }
}
