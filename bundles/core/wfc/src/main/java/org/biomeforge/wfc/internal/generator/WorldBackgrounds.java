package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Requirement;
import org.biomeforge.wfc.internal.solver.Search;
import org.biomeforge.wfc.internal.solver.SearchOutcome;
import org.biomeforge.wfc.internal.solver.TilingProblem;

/** Finds the small maps that wrap, from whose copies an endless world can start. */
final class WorldBackgrounds {
    /** Between them these are multiples of every period up to 8. Larger ones are tried first, as they vary more. */
    private static final int[] SIDES = {30, 28, 24, 12, 10, 8, 7, 6, 4, 2, 1};

    private static final long STEPS = 2_000_000;
    private static final int MOST_COLUMNS_TRIED = 16;
    private static final Requirement ALL_ALIKE = Requirement.pin("every column is the same");

    private final ResolvedRequest resolved;
    private final Extent chunk;

    WorldBackgrounds(ResolvedRequest resolved) {
        this.resolved = resolved;
        chunk = resolved.request.extent();
    }

    /** A map like any other of the biome, so that a block that stays as it was does not stand out. */
    VariantBuffer varied() {
        for (int period : SIDES) {
            Optional<VariantBuffer> found = solve(Planner.forPlane(resolved, gridOf(period)));
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new NoMapException(
                false,
                "",
                "no endless world was found: it starts from a map that wraps, and " + resolved.biome.id()
                        + " gave none up to 30x30");
    }

    /** The commonest column of a varied background that can stand everywhere, such as grass, or ground under air. */
    Optional<VariantBuffer> flat(VariantBuffer varied) {
        return columnsOf(varied).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_COLUMNS_TRIED)
                .map(column -> repeating(column.getKey()))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    /** Each column's variants from the bottom up, and how often it stands. */
    private Map<List<Integer>, Integer> columnsOf(VariantBuffer map) {
        Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
        for (int y = map.area.north(); y <= map.area.south(); y++) {
            for (int x = map.area.west(); x <= map.area.east(); x++) {
                List<Integer> column = new ArrayList<>();
                for (int z = 0; z < chunk.levels(); z++) {
                    column.add(map.get(x, y, z));
                }
                counts.merge(column, 1, Integer::sum);
            }
        }
        return counts;
    }

    private Optional<VariantBuffer> repeating(List<Integer> column) {
        // Wide enough for rules and patterns to see the column beside itself.
        Grid grid = gridOf(2 * resolved.reach() + 2);
        TilingProblem problem = Planner.forPlane(resolved, grid);
        for (int cell = 0; cell < grid.size(); cell++) {
            problem.add(new TilingProblem.Limit(
                    cell, resolved.compiled.only(column.get(grid.z(cell)), resolved.biome), ALL_ALIKE));
        }
        return solve(problem);
    }

    private Grid gridOf(int period) {
        // Hexes repeat only after an even number of lines.
        int side = chunk.topology().isHex() && period % 2 != 0 ? 2 * period : period;
        return new Grid(new Extent(chunk.topology(), side, side, chunk.levels()), Wrap.BOTH);
    }

    private Optional<VariantBuffer> solve(TilingProblem problem) {
        Search search = new Search(problem, new Budget(STEPS, resolved.request::isCancelled));
        return search.run() == SearchOutcome.SOLVED
                ? Optional.of(VariantBuffer.of(problem.grid().extent().box().area(), chunk.levels(), search.variants()))
                : Optional.empty();
    }
}
