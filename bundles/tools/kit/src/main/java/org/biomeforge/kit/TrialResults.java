package org.biomeforge.kit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.TileMap;
import org.jspecify.annotations.Nullable;

/**
 * What came of a biome over a run of seeds.
 *
 * @param cells how many cells each tile took, over all the maps that were made
 * @param inland the tiles that stood anywhere off the rim
 * @param firstFailure why the first seed that failed did so
 */
public record TrialResults(
        int seeds, int finished, Map<String, Long> cells, Set<String> inland, Optional<NoMapException> firstFailure) {
    private static final int MOST_FAILURES_AT_FIRST = 5;

    /** Tries the seeds 1 to {@code seeds}, but stops early if no map can fit or the first few all fail. */
    static TrialResults take(Engine engine, Request request, int seeds) {
        Map<String, Long> cells = new LinkedHashMap<>();
        request.biome().tiles().forEach(tile -> cells.put(tile.name(), 0L));
        Set<String> inland = new HashSet<>();
        NoMapException firstFailure = null;
        int finished = 0;
        int tried = 0;
        while (tried < seeds && !isHopeless(firstFailure, finished, tried)) {
            tried++;
            try {
                tally(
                        engine.generate(request.toBuilder()
                                .seed(Integer.toString(tried))
                                .build()),
                        cells,
                        inland);
                finished++;
            } catch (NoMapException failure) {
                firstFailure = firstFailure == null ? failure : firstFailure;
            }
        }
        return new TrialResults(tried, finished, cells, inland, Optional.ofNullable(firstFailure));
    }

    private static boolean isHopeless(@Nullable NoMapException firstFailure, int finished, int tried) {
        return firstFailure != null
                && (firstFailure.isImpossible() || (finished == 0 && tried >= MOST_FAILURES_AT_FIRST));
    }

    private static void tally(TileMap map, Map<String, Long> cells, Set<String> inland) {
        for (int cell = 0; cell < map.extent().size(); cell++) {
            cells.merge(map.at(cell).tile(), 1L, Long::sum);
            if (!map.grid().isOnRim(cell)) {
                inland.add(map.at(cell).tile());
            }
        }
    }

    /** The fraction of all cells that a tile took. */
    public double share(Tile tile) {
        return cells.getOrDefault(tile.name(), 0L)
                / Math.max(
                        1.0, cells.values().stream().mapToLong(Long::longValue).sum());
    }
}
