package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Clause;

/** The designer's rules that a map still meets. An edit keeps them if it can, and says which it could not. */
public final class SatisfiedRules {
    /** Keeping rules means solving over the whole map, which would make edits to larger ones drag. */
    private static final int MOST_CELLS = 256 * 256;

    private final VariantMap tiles;
    private final List<Clause> clauses = new ArrayList<>();

    public SatisfiedRules(VariantMap tiles) {
        this.tiles = tiles;
        if (tiles.extent.size() > MOST_CELLS) {
            return;
        }
        clauses.addAll(tiles.biome.rules());
        for (Tile tile : tiles.biome.tiles()) {
            // A tile that bars itself from the biome's maps is there for edits to place.
            if (tile.count().max() == 0) {
                tile.rules().forEach(clauses::remove);
            }
        }
        clauses.addAll(tiles.map.rules());
        clauses.removeIf(clause -> !holds(clause, tiles));
    }

    public List<Clause> clauses() {
        return List.copyOf(clauses);
    }

    /** Those that would no longer hold with these cells changed. */
    public List<Clause> brokenBy(Map<Integer, Variant> changes) {
        if (clauses.isEmpty() || changes.isEmpty()) {
            return List.of();
        }
        VariantMap changed = tiles.with(changes);
        return clauses.stream().filter(clause -> !holds(clause, changed)).collect(Collectors.toList());
    }

    /** The solver is the judge, with every cell frozen. A rule whose plugin or tiles are gone cannot be kept. */
    private static boolean holds(Clause clause, VariantMap tiles) {
        Patch patch = new Patch(tiles, Map.of(), tiles.extent.box());
        try {
            patch.solve(
                    patch.request("", Set.of()).rules(List.of(clause)).budget(0).build());
            return true;
        } catch (NoMapException | InputException broken) {
            return false;
        }
    }
}
