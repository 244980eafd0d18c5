package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Clause;

/** The designer's rules that a map still meets. An edit keeps them if it can, and says which it could not. */
public final class Pledges {
    /** Keeping rules means solving over the whole map, which would make edits to larger ones drag. */
    static final int MOST_CELLS = 256 * 256;

    private final Ground ground;
    private final List<Clause> met;

    public Pledges(Ground ground) {
        this.ground = ground;
        List<Clause> rules = new ArrayList<>(ground.biome.rules());
        // A tile that bars itself from the biome's maps is there for edits to place.
        ground.biome.tiles().stream().filter(tile -> tile.count().max() == 0).forEach(tile -> tile.rules()
                .forEach(rules::remove));
        rules.addAll(ground.map.rules());
        met = ground.map.width() * ground.map.height() > MOST_CELLS
                ? List.of()
                : rules.stream().filter(clause -> holds(clause, ground)).collect(Collectors.toList());
    }

    List<Clause> met() {
        return met;
    }

    /** Those that would no longer hold with these cells changed. */
    public List<Clause> brokenBy(Map<Integer, Variant> changes) {
        if (met.isEmpty() || changes.isEmpty()) {
            return List.of();
        }
        Ground changed = ground.with(changes);
        return met.stream().filter(clause -> !holds(clause, changed)).collect(Collectors.toList());
    }

    /** The solver is the judge, with every cell frozen. A rule whose plugin or tiles are gone cannot be kept. */
    private static boolean holds(Clause clause, Ground ground) {
        Patch patch = new Patch(ground, Map.of(), ground.everywhere());
        try {
            patch.solve(patch.request("", false, false)
                    .rules(List.of(clause))
                    .budget(0)
                    .build());
            return true;
        } catch (NoMapException | InputException broken) {
            return false;
        }
    }
}
