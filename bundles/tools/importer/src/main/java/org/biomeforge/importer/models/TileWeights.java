package org.biomeforge.importer.models;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.importer.models.EdgeKinds.EdgeKind;

/**
 * First weights and shares for a kit. With equal weights, its many junctions would crowd out its one tile of plain ground.
 * So tiles with the same edges divide one weight, which falls with each side that something runs across.
 */
final class TileWeights {
    /** By the number of sides that are not plain. */
    private static final double[] BY_CROSSINGS = {9, 0.3, 2, 1, 0.4, 0.1, 0.1};

    /** Without it, roads and walls wriggle. */
    private static final double STRAIGHT_WEIGHT = 8;

    /** A dressed ground, such as one with a house on it, stays rarer than the plain one. */
    private static final double MOST_DRESSED_WEIGHT = 2;

    private static final double GROUND_WEIGHT = 10;
    private static final double MAIN_GROUND_SHARE = 0.3;
    private static final double OTHER_GROUNDS_SHARE = 0.15;

    /** Each share costs time in every map. */
    private static final int MOST_GROUNDS = 4;

    private final EdgeKinds kinds;
    private final Map<List<Object>, Long> groupSizes;

    /** For each kind of ground the tile that shows it best, the commonest kind first. */
    private final List<KitTile> grounds;

    /** The kinds of the largest family of tiles that can meet in one map. */
    private final Set<EdgeKind> family;

    TileWeights(List<KitTile> tiles, EdgeKinds kinds) {
        this.kinds = kinds;
        family = kinds.largestFamily();
        grounds = kinds.all().stream()
                .filter(family::contains)
                .flatMap(kind -> kinds.plainTileOf(kind).stream())
                .limit(MOST_GROUNDS)
                .toList();
        groupSizes = tiles.stream()
                .filter(tile -> !grounds.contains(tile))
                .collect(Collectors.groupingBy(this::group, Collectors.counting()));
    }

    /** Whether no run of tiles leads from it to most of the kit. One such tile would fill a whole map with its like. */
    boolean isCutOff(KitTile tile) {
        return !family.contains(kinds.of(tile).get(0).kind());
    }

    double weightOf(KitTile tile) {
        if (grounds.contains(tile)) {
            return GROUND_WEIGHT;
        }
        double ofGroup = isStraight(tile) ? STRAIGHT_WEIGHT : BY_CROSSINGS[crossings(tile)];
        double weight = ofGroup / groupSizes.getOrDefault(group(tile), 1L);
        return rounded(crossings(tile) == 0 ? Math.min(weight, MOST_DRESSED_WEIGHT) : weight);
    }

    /** Weights alone let one ground flood a map or vanish from it, as the first few cells happen to fall. */
    Optional<Double> shareOf(KitTile tile) {
        int rank = grounds.indexOf(tile);
        if (rank < 0 || family.size() == 1) {
            return Optional.empty();
        }
        return Optional.of(rank == 0 ? MAIN_GROUND_SHARE : rounded(OTHER_GROUNDS_SHARE / (grounds.size() - 1)));
    }

    private static double rounded(double number) {
        return new BigDecimal(number, new MathContext(2)).doubleValue();
    }

    private int crossings(KitTile tile) {
        return (int) kinds.of(tile).stream()
                .filter(edge -> !edge.kind().profile().isPlain())
                .count();
    }

    private boolean isStraight(KitTile tile) {
        List<EdgeKinds.Edge> edges = kinds.of(tile);
        int half = edges.size() / 2;
        return crossings(tile) == 2
                && IntStream.range(0, half).allMatch(side -> edges.get(side).equals(edges.get(side + half)));
    }

    private List<Object> group(KitTile tile) {
        Set<EdgeKind> edges = kinds.of(tile).stream().map(EdgeKinds.Edge::kind).collect(Collectors.toSet());
        return List.of(edges, crossings(tile), isStraight(tile));
    }
}
