package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;

/** Looks over a new map for what its user would not expect. */
final class MapWarnings {
    /** A smaller map may well be of one tile by chance. */
    private static final int LEAST_JUDGED_CELLS = 25;

    private static final double DEGENERATE_SHARE = 0.98;

    /** A tile with this much of its biome's weight is meant to be nearly everywhere. */
    private static final double DOMINANT_WEIGHT = 0.9;

    private MapWarnings() {}

    static List<Warning> of(TileMap map, Request request, Engine engine) {
        List<Warning> warnings = new ArrayList<>();
        unplayable(map, request.biome(), engine).ifPresent(warnings::add);
        forcedCells(map).ifPresent(warnings::add);
        degenerate(map, request).ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<Warning> unplayable(TileMap map, Biome biome, Engine engine) {
        try {
            return engine.judge(map, biome)
                    .filter(verdict -> !verdict.isPlayable())
                    .map(verdict -> new Warning(Warning.Topic.UNPLAYABLE, "the level is not playable: " + verdict));
        } catch (InputException refused) {
            return Optional.of(new Warning(Warning.Topic.OTHER, "the level cannot be judged: " + refused.getMessage()));
        }
    }

    private static Optional<Warning> forcedCells(TileMap map) {
        if (map.fallbacks().isEmpty()) {
            return Optional.empty();
        }
        String tile = map.at(map.fallbacks().get(0)).tile();
        String cells = map.fallbacks().stream().map(map.extent()::name).collect(Collectors.joining(" "));
        return Optional.of(
                new Warning(Warning.Topic.FALLBACK_TILE, "the fallback tile " + tile + " was forced at " + cells));
    }

    private static Optional<Warning> degenerate(TileMap map, Request request) {
        Biome biome = request.biome();
        Map<String, Integer> counts = cellsByTile(map);
        int cells = counts.values().stream().mapToInt(Integer::intValue).sum();
        if (cells < LEAST_JUDGED_CELLS || biome.tiles().size() == 1) {
            return Optional.empty();
        }
        String commonest = Collections.max(counts.keySet(), Comparator.comparing(counts::get));
        int others = cells - counts.getOrDefault(commonest, 0);
        if (others > cells * (1 - DEGENERATE_SHARE) || others > 0 && isMeantToDominate(commonest, request)) {
            return Optional.empty();
        }
        String cause = biome.patterns().isPresent()
                ? "the biome's patterns may allow little else; learn it with smaller patterns or from a larger sample"
                : "the biome's weights and rules may allow little else";
        return Optional.of(new Warning(
                Warning.Topic.DEGENERATE,
                "one tile, " + Suggestions.quote(commonest) + ", fills "
                        + (others == 0 ? "the whole map" : "all but " + others + " of the map's " + cells + " cells")
                        + "; " + cause));
    }

    private static Map<String, Integer> cellsByTile(TileMap map) {
        int[] uses = new int[map.palette().size()];
        int cells = map.extent().size();
        for (int cell = 0; cell < cells; cell++) {
            uses[map.paletteIndex(cell)]++;
        }
        Map<String, Integer> counts = new HashMap<>();
        for (int index = 0; index < uses.length; index++) {
            Piece piece = map.palette().get(index);
            if (uses[index] > 0 && !piece.isBlank()) {
                counts.merge(piece.tile(), uses[index], Integer::sum);
            }
        }
        return counts;
    }

    /** By its weight, or perhaps by a sketch. */
    private static boolean isMeantToDominate(String tile, Request request) {
        double own = 0;
        double all = 0;
        for (Variant variant : request.biome().variants()) {
            all += variant.weight();
            own += variant.tile().name().equals(tile) ? variant.weight() : 0;
        }
        return own >= all * DOMINANT_WEIGHT || request.hasExtraRules();
    }
}
