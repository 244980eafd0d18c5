package org.biomeforge.edit.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;

/** A map seen through a biome, which may have changed since the map was made. */
public final class Ground {
    static final int UNKNOWN = -1;

    final Engine engine;
    final TileMap map;
    final Biome biome;
    final List<Piece> pieces;
    private final Map<Integer, Integer> variantByEntry = new HashMap<>();

    public Ground(Engine engine, TileMap map, Biome biome) {
        this.engine = engine;
        this.map = map;
        this.biome = biome;
        pieces = biome.variants().stream().map(Variant::toPiece).collect(Collectors.toList());
    }

    public static boolean isSame(Piece piece, Variant variant) {
        return piece.tile().equals(variant.tile().name())
                && piece.orientation().equals(variant.orientation())
                && piece.passable() == variant.tile().isPassable();
    }

    /** The cell's index in the biome's variants, or {@link #UNKNOWN} if the biome no longer has it. */
    int variantAt(int cell) {
        return variantByEntry.computeIfAbsent(
                map.paletteIndex(cell), entry -> indexOf(map.palette().get(entry)));
    }

    int indexOf(Piece piece) {
        return IntStream.range(0, pieces.size())
                .filter(index -> isSame(piece, biome.variants().get(index)))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** The cell at any coordinates, or {@link Grid#OUTSIDE}. It needs no grid, which would cost as much as the map. */
    int cellAt(int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < map.width() && y < map.height();
        return inside || map.wraps()
                ? Math.floorMod(y, map.height()) * map.width() + Math.floorMod(x, map.width())
                : Grid.OUTSIDE;
    }

    int beside(int cell, Side side) {
        int east = side == Side.EAST ? 1 : side == Side.WEST ? -1 : 0;
        int south = side == Side.SOUTH ? 1 : side == Side.NORTH ? -1 : 0;
        return cellAt(cell % map.width() + east, cell / map.width() + south);
    }

    boolean isOnRim(int cell) {
        int x = cell % map.width();
        int y = cell / map.width();
        return x == 0 || y == 0 || x == map.width() - 1 || y == map.height() - 1;
    }
}
