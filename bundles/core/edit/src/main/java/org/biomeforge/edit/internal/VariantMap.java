package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;

/** A map's cells as the variants of a biome, which may have changed since the map was made. */
public final class VariantMap {
    static final int UNKNOWN = -1;

    final Engine engine;
    final TileMap map;
    final Biome biome;
    final Extent extent;
    final List<Piece> pieces;
    private final Set<String> furniture;

    private final Map<Integer, Integer> variantByEntry = new HashMap<>();
    private final Map<VariantOnCell, Collection<Cell>> footprints = new HashMap<>();

    private record VariantOnCell(int variant, Cell cell) {}

    /** @throws InputException if the biome is for another kind of grid */
    public VariantMap(Engine engine, TileMap map, Biome biome) {
        if (biome.topology() != map.topology()) {
            throw new InputException("the map has a " + map.topology() + " grid, and the biome " + biome.id() + " a "
                    + biome.topology() + " one");
        }
        this.engine = engine;
        this.map = map;
        this.biome = biome;
        extent = map.extent();
        furniture = biome.furniture().stream().map(Furniture::name).collect(Collectors.toSet());
        pieces = biome.variants().stream().map(Variant::toPiece).collect(Collectors.toList());
    }

    /** A copy with some cells changed. */
    VariantMap with(Map<Integer, Variant> changes) {
        List<Piece> palette = new ArrayList<>(map.palette());
        Map<Integer, Integer> cells = new HashMap<>();
        changes.forEach((cell, variant) -> cells.put(cell, findOrAdd(palette, variant)));
        return new VariantMap(
                engine, map.toBuilder().palette(palette).change(cells).build(), biome);
    }

    /** A variant's index in a palette. Entries are only ever added, so that the history's indices stay right. */
    public static int findOrAdd(List<Piece> palette, Variant variant) {
        for (int index = 0; index < palette.size(); index++) {
            if (isSame(palette.get(index), variant)) {
                return index;
            }
        }
        palette.add(variant.toPiece());
        return palette.size() - 1;
    }

    private static boolean isSame(Piece piece, Variant variant) {
        return variant.matches(piece)
                && !piece.isBlank()
                && piece.passable() == variant.tile().isPassable();
    }

    /** The cells with the rest of each large tile among them, and without blank ones. */
    public Set<Integer> wholeTiles(IntStream cells) {
        Set<Integer> whole = new TreeSet<>();
        cells.filter(cell -> !whole.contains(cell) && !map.at(cell).isBlank())
                .forEach(cell -> map.tileCells(cell).forEach(whole::add));
        return whole;
    }

    /** The cell's index in the biome's variants, that of the tile under its furniture, or {@link #UNKNOWN} if the biome no longer has it. */
    int variantAt(int cell) {
        return variantByEntry.computeIfAbsent(map.paletteIndex(cell), entry -> {
            Piece piece = map.palette().get(entry);
            int index = indexOf(piece);
            return index != UNKNOWN
                    ? index
                    : biome.furniture().stream()
                            .filter(known -> known.variant().matches(piece))
                            .findFirst()
                            .map(Furniture::base)
                            .orElse(UNKNOWN);
        });
    }

    /** Whether a variant is one of the stairs that join a dungeon's floors. */
    boolean isStairs(int variant) {
        return variant != UNKNOWN && furniture.contains(pieces.get(variant).tile());
    }

    boolean isFurniture(Piece piece) {
        return furniture.contains(piece.tile());
    }

    int indexOf(Piece piece) {
        return IntStream.range(0, pieces.size())
                .filter(index -> isSame(piece, biome.variants().get(index)))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Whether a variant's tile, with that part on the cell, would cover only accepted cells and cross no rim. */
    boolean coversOnly(int variant, int cell, IntPredicate accepted) {
        Cell at = extent.cell(cell);
        // A footprint is the same two rows or columns further on, even on hexes.
        Cell sample = Cell.of(at.x() % 2, at.y() % 2);
        Variant placed = biome.variants().get(variant);
        for (Cell part : footprints.computeIfAbsent(
                new VariantOnCell(variant, sample),
                unseen -> placed.footprint().cells(placed.part(), sample).values())) {
            Cell covered = new Cell(at.x() + part.x() - sample.x(), at.y() + part.y() - sample.y(), at.z() + part.z());
            if (!extent.contains(covered) || !accepted.test(extent.number(covered))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the biome's {@code bottom} and {@code top} let a piece stand in a cell. The tile that is there already may
     * always stay.
     */
    boolean suitsLevel(Piece piece, int cell) {
        int level = extent.z(cell);
        return (level > 0 || isListed(biome.bottom(), piece, cell))
                && (level < extent.levels() - 1 || isListed(biome.top(), piece, cell));
    }

    /** Likewise for its {@code border}. */
    boolean suitsBorder(Piece piece, int cell) {
        return !map.grid().isOnRim(cell) || isListed(biome.border(), piece, cell);
    }

    private boolean isListed(List<String> tiles, Piece piece, int cell) {
        return tiles.isEmpty()
                || tiles.contains(piece.tile())
                || piece.tile().equals(map.at(cell).tile());
    }

    /** The passable cells that lie outside the largest region. */
    CellSet islands() {
        IntPredicate passable = cell -> map.at(cell).passable();
        CellSet largest = largestRegion(Flood.walking(map), passable);
        return CellSet.of(
                IntStream.range(0, extent.size()).filter(cell -> passable.test(cell) && !largest.contains(cell)));
    }

    /** The most of the open cells that the flood joins. */
    CellSet largestRegion(Flood flood, IntPredicate open) {
        BitSet seen = new BitSet();
        int[] largest = {};
        for (int cell = 0; cell < extent.size(); cell++) {
            if (open.test(cell) && !seen.get(cell)) {
                flood.run(IntStream.of(cell), open).cells().forEach(seen::set);
                if (flood.count() > largest.length) {
                    largest = flood.cells().toArray();
                }
            }
        }
        return CellSet.of(IntStream.of(largest));
    }

    /** The smallest box round some cells, with a margin that may reach past the upright rim. */
    Box boundsOf(Set<Integer> cells, int margin) {
        Box bounds = cells.stream()
                .map(cell -> Box.of(extent.cell(cell)))
                .reduce(Box::including)
                .get()
                .grown(margin);
        return new Box(bounds.area(), Math.max(0, bounds.bottom()), Math.min(extent.levels() - 1, bounds.top()));
    }

    /** The failure of an edit, naming the objects nearby that may be in its way. */
    NoMapException cannot(String edit, NoMapException cause, Box nearby) {
        String kept = map.story().objects().stream()
                .filter(object -> nearby.contains(object.position()))
                .map(object -> object.describe(extent))
                .collect(Collectors.joining(", "));
        return new NoMapException(
                false,
                cause.rule(),
                "no way was found to " + edit + " so that the tiles round it still join"
                        + (kept.isEmpty() ? "" : "\n  kept nearby: the cell under " + kept)
                        + (cause.rule().isEmpty() ? "" : "\n  rule: " + cause.rule()));
    }
}
