package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Area;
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

    /** The same ground with some cells changed. */
    Ground with(Map<Integer, Variant> changes) {
        List<Piece> palette = new ArrayList<>(map.palette());
        Map<Integer, Integer> cells = new HashMap<>();
        changes.forEach((cell, variant) -> cells.put(cell, indexIn(palette, variant)));
        return new Ground(engine, map.toBuilder().palette(palette).change(cells).build(), biome);
    }

    /** Finds a variant in a palette. Entries are only ever added, so that the history's indices stay right. */
    public static int indexIn(List<Piece> palette, Variant variant) {
        for (int index = 0; index < palette.size(); index++) {
            if (isSame(palette.get(index), variant)) {
                return index;
            }
        }
        palette.add(variant.toPiece());
        return palette.size() - 1;
    }

    Area everywhere() {
        return new Area(0, 0, map.width() - 1, map.height() - 1);
    }

    /** The cells with the rest of each large tile among them, and without blank ones. */
    public Set<Integer> wholeTiles(IntStream cells) {
        return cells.filter(cell -> !map.at(cell).isBlank())
                .flatMap(cell -> map.footprint(cell).cells(map.width()))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isSame(Piece piece, Variant variant) {
        return variant.matches(piece)
                && !piece.isBlank()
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
        int other = cellAt(cell % map.width() + side.east(), cell / map.width() + side.south());
        return other == Grid.OUTSIDE || map.at(other).isBlank() ? Grid.OUTSIDE : other;
    }

    boolean isOnRim(int cell) {
        int x = cell % map.width();
        int y = cell / map.width();
        return x == 0
                || y == 0
                || x == map.width() - 1
                || y == map.height() - 1
                || Side.ALL.stream().anyMatch(side -> beside(cell, side) == Grid.OUTSIDE);
    }
}
