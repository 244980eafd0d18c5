package org.biomeforge.testing.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Side;

/** Judges a finished map by the rules as the documentation states them. It shares no code with the solver. */
public record Checker(Request request, boolean isCutOut) {
    private static final int[] EAST = {0, 1, 0, -1};
    private static final int[] SOUTH = {-1, 0, 1, 0};

    public Checker(Request request) {
        this(request, false);
    }

    /** In a piece of a world, a cell on the rim may have what it needs beyond it. */
    boolean isExcused(int cell) {
        return isCutOut && Side.ALL.stream().anyMatch(side -> beside(cell, side) < 0);
    }

    /** The cell on a side, or -1. */
    int beside(int cell, Side side) {
        return at(cell % request.width() + EAST[side.ordinal()], cell / request.width() + SOUTH[side.ordinal()]);
    }

    int at(int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < request.width() && y < request.height();
        int cell = Math.floorMod(y, request.height()) * request.width() + Math.floorMod(x, request.width());
        return (inside || request.wraps()) && !request.blank().contains(cell) ? cell : -1;
    }

    public List<String> violations(int[] cells) {
        Biome biome = request.biome();
        Variant[] map = Arrays.stream(cells)
                .mapToObj(index -> index < 0 ? null : biome.variants().get(index))
                .toArray(Variant[]::new);
        List<String> found = new ArrayList<>();
        for (int cell = 0; cell < cells.length; cell++) {
            if ((map[cell] == null) != request.blank().contains(cell)) {
                return List.of("outline " + cell);
            }
        }
        for (int cell : IntStream.range(0, cells.length)
                .filter(cell -> map[cell] != null)
                .toArray()) {
            boolean fronted = false;
            for (Side side : Side.ALL) {
                int other = beside(cell, side);
                fronted |= other >= 0 && map[other].tile().isPassable();
                if (other >= 0 && !biome.allows(cells[cell], side, cells[other])) {
                    found.add("misfit " + cell + " " + other);
                }
            }
            if (map[cell].tile().needsFrontage() && !fronted && !isExcused(cell)) {
                found.add("frontage " + cell);
            }
            if (!mayStand(cell, map[cell].tile())) {
                found.add("pin or border " + cell);
            }
        }
        biome.patterns().ifPresent(patterns -> checkWindows(patterns, cells, found));
        found.addAll(new ClauseChecker(this, map).violations());
        if (biome.paths().equals("continuous")
                && parts(map, (variant, side) -> variant.tile().isPassable()) != 1) {
            found.add("regions");
        }
        for (String label : biome.connected()) {
            if (parts(map, (variant, side) -> variant.edge(side).contains(label)) > 1) {
                found.add("network " + label);
            }
        }
        return found;
    }

    private void checkWindows(Patterns patterns, int[] cells, List<String> found) {
        Set<List<Integer>> known =
                patterns.windows().stream().map(Patterns.Window::variants).collect(Collectors.toSet());
        int size = patterns.size();
        for (int cell = 0; cell < cells.length; cell++) {
            List<Integer> window = new ArrayList<>();
            for (int place = 0; place < size * size; place++) {
                int other = at(cell % request.width() + place % size, cell / request.width() + place / size);
                window.add(other < 0 ? other : cells[other]);
            }
            if (!window.contains(-1) && !known.contains(window)) {
                found.add("window " + cell);
            }
        }
    }

    boolean mayStand(int cell, Tile tile) {
        int x = cell % request.width();
        int y = cell / request.width();
        boolean rim = x == 0
                || y == 0
                || x == request.width() - 1
                || y == request.height() - 1
                || Side.ALL.stream().anyMatch(side -> beside(cell, side) < 0);
        List<String> border = request.biome().border();
        return (!rim || border.isEmpty() || border.contains(tile.name()))
                && request.pins().stream()
                        .noneMatch(pin ->
                                pin.x() == x && pin.y() == y && !pin.tile().equals(tile.name()));
    }

    int parts(Variant[] map, BiPredicate<Variant, Side> opens) {
        boolean[] seen = new boolean[map.length];
        int parts = 0;
        for (int start = 0; start < map.length; start++) {
            Variant first = map[start];
            if (seen[start] || first == null || Side.ALL.stream().noneMatch(side -> opens.test(first, side))) {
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
