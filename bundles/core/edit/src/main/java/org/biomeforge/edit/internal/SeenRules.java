package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;

/** Rules read off a map. They allow no pair that the real biome forbids, but fewer than it allows. */
public final class SeenRules {
    private SeenRules() {}

    public static Biome of(TileMap map) {
        int pieces = map.palette().size();
        Biome.checkVariantCount(pieces);
        Grid grid = map.grid();
        Set<Integer> forced = new HashSet<>(map.fallbacks());
        BitSet seen = new BitSet();
        int[] uses = new int[pieces];
        for (int cell = 0; cell < grid.size(); cell++) {
            uses[map.paletteIndex(cell)]++;
            for (int side = 0; side < Side.ALL.size() && !forced.contains(cell); side++) {
                int other = grid.neighbor(cell, side);
                if (other != Grid.OUTSIDE
                        && !forced.contains(other)
                        && !map.at(other).isBlank()) {
                    seen.set((side * pieces + map.paletteIndex(cell)) * pieces + map.paletteIndex(other));
                }
            }
        }
        List<Variant> variants = new ArrayList<>();
        for (Piece piece : map.palette()) {
            Tile tile = Tile.builder(piece.tile())
                    .passable(piece.passable())
                    .opaque(piece.opaque())
                    .build();
            variants.add(new Variant(
                    tile, piece.orientation(), piece.part(), uses[variants.size()], piece.lookOrPlain(), Map.of()));
        }
        return Biome.builder(
                        map.biome(),
                        variants,
                        (one, side, other) -> seen.get((side.ordinal() * pieces + one) * pieces + other))
                .build();
    }
}
