package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.solver.PatternTable;
import org.biomeforge.wfc.internal.solver.SupportTable;
import org.biomeforge.wfc.internal.zones.CompiledZones;
import org.jspecify.annotations.Nullable;

/** What is worked out once for a biome. It does not refer to the biome, so that it can be cached weakly by it. */
final class CompiledBiome {
    private static final Map<Biome, CompiledBiome> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

    final SupportTable table;
    final @Nullable PatternTable patterns;
    final boolean hasFrontage;
    final boolean hasLargeTiles;

    /** For each direction, the variants whose tile does not go on beyond it. */
    final List<VariantSet> endingOn;

    /** Each variant alone, made when first needed. */
    private final @Nullable VariantSet[] singles;

    private final Piece[] pieces;
    private final Map<String, CompiledZones> zonesByPreset = new ConcurrentHashMap<>();

    private CompiledBiome(Biome biome) {
        table = new SupportTable(biome);
        patterns = biome.patterns()
                .map(windows -> new PatternTable(windows, biome.variants().size()))
                .orElse(null);
        hasFrontage = biome.tiles().stream().anyMatch(Tile::needsFrontage);
        hasLargeTiles =
                biome.variants().stream().anyMatch(variant -> !variant.part().isWhole());
        endingOn = IntStream.range(0, biome.topology().directions())
                .mapToObj(direction -> biome.select(variant -> !variant.joins(direction)))
                .collect(Collectors.toList());
        singles = new VariantSet[biome.variants().size()];
        pieces = biome.variants().stream().map(Variant::toPiece).toArray(Piece[]::new);
    }

    static CompiledBiome of(Biome biome) {
        return CACHE.computeIfAbsent(biome, CompiledBiome::new);
    }

    /** Those of a preset, or the biome's own for the id "". */
    CompiledZones zonesOf(String presetId, Biome biome) {
        return zonesByPreset.computeIfAbsent(presetId, id -> new CompiledZones(biome, biome.zonesOf(id)));
    }

    /** Threads may race here and do no harm, as a set is immutable. */
    VariantSet only(int variant, Biome biome) {
        VariantSet single = singles[variant];
        if (single == null) {
            single = biome.selectIndices(index -> index == variant);
            singles[variant] = single;
        }
        return single;
    }

    /** A negative variant is blank. */
    Piece piece(int variant) {
        return variant < 0 ? Piece.BLANK : pieces[variant];
    }

    /** @param variants each cell's; a negative one makes the cell blank */
    TileMap.Builder toMap(Extent extent, IntUnaryOperator variants) {
        // One slot further on, so that blank has the first.
        int[] indices = new int[pieces.length + 1];
        for (int cell = 0; cell < extent.size(); cell++) {
            indices[variants.applyAsInt(cell) + 1] = 1;
        }
        List<Piece> palette = new ArrayList<>(indices.length);
        for (int slot = 0; slot < indices.length; slot++) {
            if (indices[slot] != 0) {
                indices[slot] = palette.size();
                palette.add(slot == 0 ? Piece.BLANK : pieces[slot - 1]);
            }
        }
        return TileMap.builder(extent, palette, cell -> indices[variants.applyAsInt(cell) + 1]);
    }
}
