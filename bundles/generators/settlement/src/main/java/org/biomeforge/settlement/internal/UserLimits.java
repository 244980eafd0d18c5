package org.biomeforge.settlement.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.layout.RecordedPlan;

/** What a request's pins and sketch leave to each cell. A layout goes round them, or through them where they agree. */
final class UserLimits {
    private final BitSet any;
    private final Map<Integer, BitSet> allowed = new HashMap<>();
    private final BitSet narrow = new BitSet();
    private final BitSet leftToSolver = new BitSet();

    UserLimits(Request request, Grid grid, TileChoices tiles) {
        any = tiles.select(variant -> true);
        request.cellPins()
                .forEach(pin -> limit(grid.find(pin.cell()), request.biome().select(pin::admits)));
        RecordedPlan.of(request, grid, request.extraRules())
                .limits()
                .forEach(limit -> limit(limit.cell(), limit.variants()));
        allowed.forEach((cell, variants) -> {
            narrow.set(cell, variants.cardinality() * 2 < any.cardinality());
            if (!variants.intersects(tiles.onOpenGround())) {
                // A tile that is not of the open ground, such as a pond's, needs others round it that lead back to
                // that.
                Neighborhood.of(grid, cell, 1).forEach(leftToSolver::set);
            }
        });
    }

    private void limit(int cell, VariantSet variants) {
        BitSet left = allowed.computeIfAbsent(cell, unseen -> (BitSet) any.clone());
        any.stream().filter(variant -> !variants.contains(variant)).forEach(left::clear);
    }

    BitSet at(int cell) {
        return allowed.getOrDefault(cell, any);
    }

    /** Those of some variants that the cell may take. */
    BitSet narrowed(int cell, BitSet variants) {
        if (!allowed.containsKey(cell)) {
            return variants;
        }
        BitSet both = (BitSet) variants.clone();
        both.and(at(cell));
        return both;
    }

    /** Whether most variants are ruled out there. */
    boolean isNarrow(int cell) {
        return narrow.get(cell) || leftToSolver.get(cell);
    }

    boolean isLeftToSolver(int cell) {
        return leftToSolver.get(cell);
    }
}
