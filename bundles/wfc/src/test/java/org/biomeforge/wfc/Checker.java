package org.biomeforge.wfc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Side;

/** Judges a finished map by the rules as the documentation states them. It shares no code with the solver. */
record Checker(Request request) {
    private static final int[] EAST = {0, 1, 0, -1};
    private static final int[] SOUTH = {-1, 0, 1, 0};

    /** The cell on a side, or -1. */
    int beside(int cell, Side side) {
        int x = cell % request.width() + EAST[side.ordinal()];
        int y = cell / request.width() + SOUTH[side.ordinal()];
        boolean inside = x >= 0 && y >= 0 && x < request.width() && y < request.height();
        return inside || request.wraps()
                ? Math.floorMod(y, request.height()) * request.width() + Math.floorMod(x, request.width())
                : -1;
    }

    List<String> violations(int[] cells) {
        Biome biome = request.biome();
        Variant[] map = Arrays.stream(cells).mapToObj(biome.variants()::get).toArray(Variant[]::new);
        List<String> found = new ArrayList<>();
        for (int cell = 0; cell < cells.length; cell++) {
            boolean fronted = false;
            for (Side side : Side.ALL) {
                int other = beside(cell, side);
                fronted |= other >= 0 && map[other].tile().isPassable();
                if (other >= 0 && !biome.allows(cells[cell], side, cells[other])) {
                    found.add("misfit " + cell + " " + other);
                }
            }
            if (map[cell].tile().needsFrontage() && !fronted) {
                found.add("frontage " + cell);
            }
            if (!mayStand(cell, map[cell].tile())) {
                found.add("pin or border " + cell);
            }
        }
        if (biome.paths().equals("continuous")
                && parts(map, (variant, side) -> variant.tile().isPassable()) != 1) {
            found.add("regions");
        }
        for (String label : biome.connected()) {
            if (parts(map, (variant, side) -> variant.edge(side).contains(label)) > 1) {
                found.add("network " + label);
            }
        }
        for (Tile tile : biome.tiles()) {
            long count =
                    Arrays.stream(map).filter(variant -> variant.tile() == tile).count();
            if (count < tile.count().min() || count > tile.count().max()) {
                found.add("count " + tile.name());
            }
        }
        return found;
    }

    boolean mayStand(int cell, Tile tile) {
        int x = cell % request.width();
        int y = cell / request.width();
        boolean rim = x == 0 || y == 0 || x == request.width() - 1 || y == request.height() - 1;
        List<String> border = request.biome().border();
        return (!rim || border.isEmpty() || border.contains(tile.name()))
                && request.pins().stream()
                        .noneMatch(pin ->
                                pin.x() == x && pin.y() == y && !pin.tile().equals(tile.name()));
    }

    private int parts(Variant[] map, BiPredicate<Variant, Side> opens) {
        boolean[] seen = new boolean[map.length];
        int parts = 0;
        for (int start = 0; start < map.length; start++) {
            Variant first = map[start];
            if (seen[start] || Side.ALL.stream().noneMatch(side -> opens.test(first, side))) {
                continue;
            }
            parts++;
            seen[start] = true;
            for (Deque<Integer> todo = new ArrayDeque<>(List.of(start)); !todo.isEmpty(); ) {
                int cell = todo.pop();
                for (Side side : Side.ALL) {
                    int other = beside(cell, side);
                    if (other >= 0
                            && !seen[other]
                            && opens.test(map[cell], side)
                            && opens.test(map[other], side.opposite())) {
                        seen[other] = true;
                        todo.push(other);
                    }
                }
            }
        }
        return parts;
    }
}
