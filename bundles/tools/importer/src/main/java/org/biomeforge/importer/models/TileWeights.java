package org.biomeforge.importer.models;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.importer.models.EdgeKinds.EdgeKind;

/**
 * First weights for a kit. With equal ones, the many junctions would crowd out the one tile of plain ground. So tiles with
 * the same edges share a weight, which falls with each side that something runs across.
 */
final class TileWeights {
    /** By the number of sides that are not plain. */
    private static final double[] BY_CROSSINGS = {12, 0.5, 3, 0.7, 0.4, 0.3, 0.3};

    private static final double PLAIN_GROUND = 3;

    private final EdgeKinds kinds;
    private final Map<List<Object>, Long> sharing;

    TileWeights(List<KitTile> tiles, EdgeKinds kinds) {
        this.kinds = kinds;
        sharing = tiles.stream().collect(Collectors.groupingBy(this::group, Collectors.counting()));
    }

    double of(KitTile tile) {
        double weight = BY_CROSSINGS[crossings(tile)] * (tile.isPlain() ? PLAIN_GROUND : 1);
        return new BigDecimal(weight / sharing.getOrDefault(group(tile), 1L), new MathContext(2)).doubleValue();
    }

    private int crossings(KitTile tile) {
        return (int) kinds.of(tile).stream()
                .filter(edge -> !edge.kind().profile().isPlain())
                .count();
    }

    private List<Object> group(KitTile tile) {
        Set<EdgeKind> edges = kinds.of(tile).stream().map(EdgeKinds.Edge::kind).collect(Collectors.toSet());
        return List.of(edges, crossings(tile), tile.isPlain());
    }
}
