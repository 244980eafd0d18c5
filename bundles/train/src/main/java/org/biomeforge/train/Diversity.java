package org.biomeforge.train;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.map.TileMap;

/**
 * How unlike each other a run of maps are, averaged over each map and the next.
 *
 * @param divergence the symmetric Kullback-Leibler divergence of their 2x2 tile patterns (Lucas and Volz 2019)
 * @param hamming the fraction of cells whose tiles differ
 */
public record Diversity(double divergence, double hamming) {
    /** Stands for a pattern that one map lacks. */
    private static final double UNSEEN = 1e-5;

    public static Diversity of(List<TileMap> maps) {
        double divergence = 0;
        double hamming = 0;
        for (int index = 1; index < maps.size(); index++) {
            TileMap one = maps.get(index - 1);
            TileMap other = maps.get(index);
            Map<List<String>, Double> first = patterns(one);
            Map<List<String>, Double> second = patterns(other);
            divergence += (divergence(first, second) + divergence(second, first)) / 2;
            int cells = one.width() * one.height();
            hamming += (double) IntStream.range(0, cells)
                            .filter(cell ->
                                    !one.at(cell).tile().equals(other.at(cell).tile()))
                            .count()
                    / cells;
        }
        int pairs = Math.max(1, maps.size() - 1);
        return new Diversity(divergence / pairs, hamming / pairs);
    }

    private static Map<List<String>, Double> patterns(TileMap map) {
        Map<List<String>, Double> shares = new HashMap<>();
        double share = 1.0 / ((map.width() - 1) * (map.height() - 1));
        for (int y = 1; y < map.height(); y++) {
            for (int x = 1; x < map.width(); x++) {
                shares.merge(
                        List.of(
                                map.at(x - 1, y - 1).tile(),
                                map.at(x, y - 1).tile(),
                                map.at(x - 1, y).tile(),
                                map.at(x, y).tile()),
                        share,
                        Double::sum);
            }
        }
        return shares;
    }

    private static double divergence(Map<List<String>, Double> from, Map<List<String>, Double> to) {
        return from.entrySet().stream()
                .mapToDouble(entry ->
                        entry.getValue() * Math.log(entry.getValue() / to.getOrDefault(entry.getKey(), UNSEEN)))
                .sum();
    }
}
