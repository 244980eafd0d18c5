package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Piece;
import org.biomeforge.wfc.internal.solver.SupportTable;

/** What is worked out once for a biome. It does not refer to the biome, so that it can be cached weakly by it. */
final class CompiledBiome {
    private static final Map<Biome, CompiledBiome> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

    final SupportTable table;
    final boolean hasFrontage;
    final List<Tile> countedTiles;
    private final Piece[] pieces;

    private CompiledBiome(Biome biome) {
        table = new SupportTable(biome);
        hasFrontage = biome.tiles().stream().anyMatch(Tile::needsFrontage);
        countedTiles = biome.tiles().stream()
                .filter(tile ->
                        tile.count().min() > 0 || Double.isFinite(tile.count().max()))
                .collect(Collectors.toList());
        pieces = biome.variants().stream().map(Variant::toPiece).toArray(Piece[]::new);
    }

    static CompiledBiome of(Biome biome) {
        return CACHE.computeIfAbsent(biome, CompiledBiome::new);
    }

    /** Returns the palette of the variants in use, and renumbers the cells to match. */
    List<Piece> toPalette(int[] cells) {
        int[] indices = new int[pieces.length];
        for (int variant : cells) {
            indices[variant] = 1;
        }
        List<Piece> palette = new ArrayList<>(pieces.length);
        for (int variant = 0; variant < pieces.length; variant++) {
            if (indices[variant] != 0) {
                indices[variant] = palette.size();
                palette.add(pieces[variant]);
            }
        }
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = indices[cells[cell]];
        }
        return palette;
    }
}
