package org.biomeforge.train;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;

/**
 * How well a map keeps its biome's rules.
 *
 * @param coherence the fraction of cells that may stand beside all of their neighbours
 * @param isValid whether it keeps every rule, those of paths, networks, frontage, counts and the border too
 */
public record RuleAudit(double coherence, boolean isValid) {
    static final RuleAudit NO_MAP = new RuleAudit(0, false);

    static RuleAudit onTrust(TileMap map) {
        return new RuleAudit(
                1 - (double) map.fallbacks().size() / map.extent().size(),
                map.fallbacks().isEmpty());
    }

    public static RuleAudit of(TileMap map, Request request, Engine engine) {
        Biome biome = request.biome();
        int[] variants =
                map.palette().stream().mapToInt(piece -> indexOf(piece, biome)).toArray();
        Grid grid = map.grid();
        long coherent = IntStream.range(0, grid.size())
                .filter(cell -> IntStream.range(0, grid.directions()).allMatch(direction -> {
                    int own = variants[map.paletteIndex(cell)];
                    int beside = grid.neighbor(cell, direction);
                    int other = beside == Grid.OUTSIDE ? own : variants[map.paletteIndex(beside)];
                    return Math.min(own, other) >= 0 && (beside == Grid.OUTSIDE || biome.allows(own, direction, other));
                }))
                .count();
        return new RuleAudit(
                (double) coherent / grid.size(),
                coherent == grid.size() && satisfiesSolver(map, variants, biome, engine));
    }

    /** Furniture counts as the variant that it stands on. It is negative if a generator made the piece up. */
    private static int indexOf(Piece piece, Biome biome) {
        return IntStream.range(0, biome.variants().size())
                .filter(index -> biome.variants().get(index).matches(piece))
                .findFirst()
                .orElseGet(() -> biome.furniture().stream()
                        .filter(furniture -> furniture.variant().matches(piece))
                        .mapToInt(Furniture::base)
                        .findFirst()
                        .orElse(-1));
    }

    /** Left no choice but this map, the solver checks every rule, a plugin's included. */
    private static boolean satisfiesSolver(TileMap map, int[] variants, Biome biome, Engine engine) {
        List<VariantSet> only = Arrays.stream(variants)
                .mapToObj(variant -> biome.selectIndices(index -> index == variant))
                .toList();
        try {
            engine.generate(Request.of(biome)
                    .size(map.width(), map.height(), map.extent().levels())
                    .wrap(map.wrap())
                    .generator(Biome.USUAL_GENERATOR)
                    .policy(Biome.USUAL_POLICY)
                    .extraRules(plan -> IntStream.range(0, plan.grid().size())
                            .forEach(cell -> plan.limit(cell, only.get(map.paletteIndex(cell)), "the map")))
                    .build());
            return true;
        } catch (NoMapException broken) {
            return false;
        }
    }
}
