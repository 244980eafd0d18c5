package org.biomeforge.bench.steer;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.train.Diversity;

/**
 * How varied steered maps are, as parts of how varied plain ones are.
 *
 * @param divergence of tile patterns, between maps for the same goals; likewise {@code hamming}
 * @param rareTiles for each rare tile, the share of maps that have it
 */
record Variety(double divergence, double hamming, Map<String, Double> rareTiles) {
    /** A rare tile takes less than this share of plain maps' cells, and is in enough of them to be counted. */
    private static final double MOST_SHARE_OF_CELLS = 0.01;

    private static final double LEAST_SHARE_OF_MAPS = 0.1;

    /** @param steered the maps for each set of goals */
    static Variety of(List<TileMap> plain, List<List<TileMap>> steered) {
        Diversity usual = Diversity.of(plain);
        List<Diversity> each = steered.stream()
                .filter(maps -> maps.size() > 1)
                .map(Diversity::of)
                .toList();
        List<TileMap> all = steered.stream().flatMap(List::stream).toList();
        Map<String, Double> rare = new TreeMap<>();
        Map<String, Double> cells = new TreeMap<>();
        plain.forEach(map -> IntStream.range(0, map.extent().size())
                .forEach(cell ->
                        cells.merge(map.at(cell).tile(), 1.0 / map.extent().size() / plain.size(), Double::sum)));
        cells.forEach((tile, share) -> {
            if (share < MOST_SHARE_OF_CELLS && shareWith(tile, plain) >= LEAST_SHARE_OF_MAPS) {
                rare.put(tile, shareWith(tile, all) / shareWith(tile, plain));
            }
        });
        return new Variety(
                mean(each, Diversity::divergence) / usual.divergence(),
                mean(each, Diversity::hamming) / usual.hamming(),
                rare);
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).average().orElse(0);
    }

    private static double shareWith(String tile, List<TileMap> maps) {
        return mean(
                maps,
                map -> IntStream.range(0, map.extent().size())
                                .anyMatch(cell -> map.at(cell).tile().equals(tile))
                        ? 1
                        : 0);
    }

    double medianRareTile() {
        return rareTiles.values().stream()
                .sorted()
                .skip(rareTiles.size() / 2)
                .findFirst()
                .orElse(1.0);
    }

    Optional<Map.Entry<String, Double>> leastKeptTile() {
        return rareTiles.entrySet().stream().min(Comparator.comparingDouble(Map.Entry::getValue));
    }
}
