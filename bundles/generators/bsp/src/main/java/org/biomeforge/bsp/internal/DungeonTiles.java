package org.biomeforge.bsp.internal;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.layout.Tiler;

/** What stands in each cell of a dungeon: one of the biome's variants, or furniture, whose indices follow theirs. */
final class DungeonTiles {
    private static final int NORTH = Topology.SQUARE.direction("north");

    final int[] cells;

    private final Biome biome;
    private final FloorPlan plan;
    private final List<Variant> all;
    private final Map<Variant, Integer> indices = new IdentityHashMap<>();

    DungeonTiles(Biome biome, FloorPlan plan, int[] cells) {
        this.biome = biome;
        this.plan = plan;
        this.cells = cells;
        all = biome.variantsAndFurniture();
        all.forEach(variant -> indices.put(variant, indices.size()));
        plan.stairs.stream().forEach(this::layStairs);
    }

    /** Upright, a flight rises to the north. It is turned so that there is ground at its foot and at its head. */
    private void layStairs(int lower) {
        Grid grid = plan.grid;
        int upper = grid.neighbor(lower, Topology.UP);
        int rise = IntStream.range(0, grid.topology().sides())
                .boxed()
                .max(Comparator.comparingInt(side -> groundBeyond(upper, side)
                        + groundBeyond(lower, grid.topology().opposite(side))))
                .get();
        cells[lower] = flight(Furniture.Stairs.UP, rise);
        cells[upper] = flight(Furniture.Stairs.DOWN, rise);
    }

    /** How many open cells lie in a line from a cell, up to two. */
    private int groundBeyond(int cell, int side) {
        int next = plan.grid.neighbor(cell, side);
        if (!plan.layout.isOpen(next)) {
            return -2;
        }
        return plan.layout.isOpen(plan.grid.neighbor(next, side)) ? 2 : 1;
    }

    private int flight(Furniture.Stairs leading, int rise) {
        Piece piece = biome.furniture().stream()
                .filter(furniture -> furniture.stairs() == leading)
                .map(Furniture::variant)
                .max(Comparator.comparing(variant -> Topology.SQUARE.move(NORTH, variant.turn()) == rise))
                .get()
                .toPiece();
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).matches(piece))
                .findFirst()
                .getAsInt();
    }

    /** The index of the biome's variant that is in a cell, or under its furniture. */
    int baseAt(int cell) {
        int furniture = cells[cell] - biome.variants().size();
        return furniture < 0 ? cells[cell] : biome.furniture().get(furniture).base();
    }

    Variant at(int cell) {
        return all.get(cells[cell]);
    }

    /** Whether an object can stand there. */
    boolean isClear(int cell) {
        int furniture = cells[cell] - biome.variants().size();
        return furniture < 0
                ? at(cell).tile().isPassable()
                : biome.furniture().get(furniture).flat();
    }

    void set(int cell, Variant variant) {
        cells[cell] = Objects.requireNonNull(indices.get(variant));
    }

    /** It can be called only once. */
    TileMap.Builder toMap(Request request) {
        return Tiler.toMap(request, cells, all);
    }
}
