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

/**
 * What came of a biome over a run of seeds.
 *
 * @param cells how many cells each tile took, over all the maps that were made
 * @param inland the tiles that stood anywhere off the rim
 * @param firstFailure why the first seed that failed did so
 */
public record Sample(
        int seeds, int finished, Map<String, Long> cells, Set<String> inland, Optional<NoMapException> firstFailure) {
    /** Tries the seeds 1 to {@code seeds}, but stops early if no map can fit or the first few all fail. */
    static Sample take(Engine engine, Request request, int seeds) {
        Map<String, Long> cells = new LinkedHashMap<>();
        request.biome().tiles().forEach(tile -> cells.put(tile.name(), 0L));
        Set<String> inland = new HashSet<>();
        NoMapException firstFailure = null;
        int finished = 0;
        int tried = 0;
        while (tried < seeds && (firstFailure == null || !firstFailure.isImpossible() && (finished > 0 || tried < 5))) {
            try {
                tally(
                        engine.generate(request.toBuilder()
                                .seed(Integer.toString(++tried))
                                .build()),
                        cells,
                        inland);
                finished++;
            } catch (NoMapException failure) {
                firstFailure = firstFailure == null ? failure : firstFailure;
            }
        }
        return new Sample(tried, finished, cells, inland, Optional.ofNullable(firstFailure));
    }

    private static void tally(TileMap map, Map<String, Long> cells, Set<String> inland) {
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                cells.merge(map.at(x, y).tile(), 1L, Long::sum);
                if (x > 0 && y > 0 && x < map.width() - 1 && y < map.height() - 1) {
                    inland.add(map.at(x, y).tile());
                }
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
