package org.biomeforge.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Wrap;

/**
 * How unlike each other a run of maps are, averaged over each map and the next.
 *
 * @param divergence the symmetric Kullback-Leibler divergence of their tile patterns (Lucas and Volz 2019)
 * @param hamming the fraction of cells whose tiles differ
 */
public record Diversity(double divergence, double hamming) {
    /** Stands for a pattern that one map lacks. */
    private static final double UNSEEN = 1e-5;

    /** Directions, which on squares are east and south. */
    private static final int ALONG_A_ROW = 1;

    private static final int TO_THE_NEXT_ROW = 2;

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
        int cells = one.extent().size();
        return (double) IntStream.range(0, cells)
                        .filter(cell ->
                                !one.at(cell).tile().equals(other.at(cell).tile()))
                        .count()
                / cells;
    }

    /** A pattern spans two neighbouring directions, so it is a square of squares or a rhombus of hexes, on one level. */
    private static Map<List<String>, Double> patterns(TileMap map, int side) {
        Grid grid = new Grid(map.extent(), Wrap.NONE);
        List<List<String>> whole = IntStream.range(0, grid.size())
                .mapToObj(cell -> patternFrom(cell, side, map, grid))
                .filter(tiles -> tiles.size() == side * side)
                .toList();
        Map<List<String>, Double> shares = new HashMap<>();
        whole.forEach(tiles -> shares.merge(tiles, 1.0 / whole.size(), Double::sum));
        return shares;
    }

    /** It lacks the cells that lie beyond the rim. */
    private static List<String> patternFrom(int corner, int side, TileMap map, Grid grid) {
        List<String> tiles = new ArrayList<>();
        int rowStart = corner;
        for (int row = 0; row < side && rowStart != Grid.OUTSIDE; row++) {
            int cell = rowStart;
            for (int column = 0; column < side && cell != Grid.OUTSIDE; column++) {
                tiles.add(map.at(cell).tile());
                cell = grid.neighbor(cell, ALONG_A_ROW);
            }
            rowStart = grid.neighbor(rowStart, TO_THE_NEXT_ROW);
        }
        return tiles;
    }

    private static double divergence(Map<List<String>, Double> from, Map<List<String>, Double> to) {
        return from.entrySet().stream()
                .mapToDouble(entry ->
                        entry.getValue() * StrictMath.log(entry.getValue() / to.getOrDefault(entry.getKey(), UNSEEN)))
                .sum();
    }
}
