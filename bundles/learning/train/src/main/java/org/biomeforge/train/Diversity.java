package org.biomeforge.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.map.TileMap;

/**
 * How unlike each other a run of maps are, averaged over each map and the next.
 *
 * @param divergence the symmetric Kullback-Leibler divergence of their tile patterns (Lucas and Volz 2019)
 * @param hamming the fraction of cells whose tiles differ
 */
public record Diversity(double divergence, double hamming) {
    /** Stands for a pattern that one map lacks. */
    private static final double UNSEEN = 1e-5;

    /** By 2x2 patterns. */
    public static Diversity of(List<TileMap> maps) {
        return of(maps, 2);
    }

    /** @param side cells along a pattern */
    public static Diversity of(List<TileMap> maps, int side) {
        double divergence = 0;
        double hamming = 0;
        for (int index = 1; index < maps.size(); index++) {
            TileMap one = maps.get(index - 1);
            TileMap other = maps.get(index);
            Map<List<String>, Double> first = patterns(one, side);
            Map<List<String>, Double> second = patterns(other, side);
            divergence += (divergence(first, second) + divergence(second, first)) / 2;
            hamming += hamming(one, other);
        }
        int pairs = Math.max(1, maps.size() - 1);
        return new Diversity(divergence / pairs, hamming / pairs);
    }

    /** The fraction of cells whose tiles differ. */
    static double hamming(TileMap one, TileMap other) {
        int cells = one.width() * one.height();
        return (double) IntStream.range(0, cells)
                        .filter(cell ->
                                !one.at(cell).tile().equals(other.at(cell).tile()))
                        .count()
                / cells;
    }

    private static Map<List<String>, Double> patterns(TileMap map, int side) {
        Map<List<String>, Double> shares = new HashMap<>();
        double share = 1.0 / ((map.width() - side + 1) * (map.height() - side + 1));
        for (int y = 0; y + side <= map.height(); y++) {
            for (int x = 0; x + side <= map.width(); x++) {
                List<String> tiles = new ArrayList<>();
                for (int cell = 0; cell < side * side; cell++) {
                    tiles.add(map.at(x + cell % side, y + cell / side).tile());
                }
                shares.merge(tiles, share, Double::sum);
            }
        }
        return shares;
    }

    private static double divergence(Map<List<String>, Double> from, Map<List<String>, Double> to) {
        return from.entrySet().stream()
                .mapToDouble(entry ->
                        entry.getValue() * StrictMath.log(entry.getValue() / to.getOrDefault(entry.getKey(), UNSEEN)))
                .sum();
    }
}
