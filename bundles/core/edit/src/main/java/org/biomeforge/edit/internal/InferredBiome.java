package org.biomeforge.edit.internal;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;

/** A biome read off a map. It allows no pair that the real biome forbids, but fewer than it allows. */
public final class InferredBiome {
    private final TileMap map;
    private final int pieces;
    private final BitSet seenPairs = new BitSet();
    private final int[] uses;

    private InferredBiome(TileMap map) {
        this.map = map;
        pieces = map.palette().size();
        Biome.checkVariantCount(pieces);
        uses = new int[pieces];
    }

    public static Biome of(TileMap map) {
        InferredBiome inferred = new InferredBiome(map);
        inferred.readCells();
        List<Variant> variants =
                IntStream.range(0, inferred.pieces).mapToObj(inferred::variant).collect(Collectors.toList());
        BitSet seen = inferred.seenPairs;
        return Biome.gridBuilder(
                        map.biome(),
                        variants,
                        (one, direction, other) -> seen.get(inferred.pair(one, direction, other)))
                .build();
    }

    private void readCells() {
        Grid grid = map.grid();
        Set<Integer> forced = new HashSet<>(map.fallbacks());
        for (int cell = 0; cell < grid.size(); cell++) {
            uses[map.paletteIndex(cell)]++;
            if (forced.contains(cell)) {
                continue;
            }
            for (int direction = 0; direction < grid.directions(); direction++) {
                int other = grid.neighbor(cell, direction);
                if (other != Grid.OUTSIDE
                        && !forced.contains(other)
                        && !map.at(other).isBlank()) {
                    seenPairs.set(pair(map.paletteIndex(cell), direction, map.paletteIndex(other)));
                }
            }
        }
    }

    private int pair(int one, int direction, int other) {
        return (direction * pieces + one) * pieces + other;
    }

    private Variant variant(int entry) {
        Piece piece = map.palette().get(entry);
        Tile tile = Tile.builder(piece.tile())
                .passable(piece.passable())
                .opaque(piece.opaque())
                .climbable(piece.climbable())
                .build();
        List<List<String>> noEdges = Collections.nCopies(map.topology().directions(), List.of());
        return new Variant(
                tile,
                new Footprint(map.topology(), piece.turn()),
                piece.part(),
                uses[entry],
                piece.lookOrPlain(),
                noEdges);
    }
}
