package org.biomeforge.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;

/** Finds which of a biome's rules a map breaks that was tiled with no search. The rules that it lists are refused earlier. */
final class BrokenRules {
    /** A share is a wish, which counts as met within this fraction of itself, or within one cell. */
    private static final double SHARE_SLACK = 0.25;

    private final Biome biome;
    private final Grid grid;
    /** Each cell's variant. */
    private final int[] cells;

    private final int[] counts;
    private final List<String> found = new ArrayList<>();

    private BrokenRules(Biome biome, Grid grid, int[] cells) {
        this.biome = biome;
        this.grid = grid;
        this.cells = cells;
        counts = new int[biome.variants().size()];
        for (int variant : cells) {
            counts[variant]++;
        }
    }

    /** Each in words, with where or by how much it is broken. */
    static List<String> find(Request request, Grid grid, int[] cells, Catalog catalog) {
        BrokenRules rules = new BrokenRules(request.biome(), grid, cells);
        rules.checkNeighbors();
        if (request.hasGlobalRules()) {
            request.biome().tiles().forEach(rules::checkAmount);
            rules.checkBorder();
            rules.checkFrontage();
            request.biome().connected().forEach(rules::checkNetwork);
            rules.checkPaths(PathRequirements.of(request, grid, catalog));
        }
        return rules.found;
    }

    private Variant at(int cell) {
        return biome.variants().get(cells[cell]);
    }

    private void checkNeighbors() {
        BitSet knownToFit = new BitSet();
        // The other half of the sides meet the same pairs from their other ends.
        int sides = grid.topology().sides() / 2;
        for (int cell = 0; cell < cells.length; cell++) {
            for (int side = 0; side < sides; side++) {
                int beside = grid.neighbor(cell, side);
                if (beside == Grid.OUTSIDE) {
                    continue;
                }
                int pair = (cells[cell] * counts.length + cells[beside]) * sides + side;
                if (!knownToFit.get(pair) && !biome.allows(cells[cell], side, cells[beside])) {
                    found.add("edges and neighbours (" + at(cell) + " at " + grid.name(cell) + " touches " + at(beside)
                            + " at " + grid.name(beside) + ")");
                    return;
                }
                knownToFit.set(pair);
            }
        }
    }

    private void checkAmount(Tile tile) {
        if (tile.count().equals(Range.ANY) && !tile.share().isPresent()) {
            return;
        }
        int count = IntStream.range(0, counts.length)
                .filter(variant -> biome.variants().get(variant).tile() == tile)
                .map(variant -> counts[variant])
                .sum();
        if (count < tile.count().min() || count > tile.count().max()) {
            found.add("the count of " + tile.name() + " (" + tile.count() + " wanted, " + count + " placed)");
        }
        tile.share().ifPresent(share -> {
            double wanted = share * cells.length;
            if (Math.abs(count - wanted) > Math.max(1, SHARE_SLACK * wanted)) {
                found.add("the share of " + tile.name() + " (about " + Math.round(wanted) + " cells wanted, " + count
                        + " placed)");
            }
        });
    }

    private void checkBorder() {
        if (!biome.border().isEmpty()) {
            VariantSet allowed = biome.selectTiles(biome.border());
            reportFirst("border", cell -> grid.isOnRim(cell) && !allowed.contains(cells[cell]));
        }
    }

    private void checkFrontage() {
        VariantSet needy = biome.select(Variant::needsFrontage);
        reportFirst("frontage", cell -> needy.contains(cells[cell]) && !hasPassableSide(cell));
    }

    private boolean hasPassableSide(int cell) {
        for (int side = 0; side < grid.topology().sides(); side++) {
            int beside = grid.neighbor(cell, side);
            if (beside != Grid.OUTSIDE && at(beside).tile().isPassable()) {
                return true;
            }
        }
        return false;
    }

    private void reportFirst(String rule, IntPredicate breaks) {
        IntStream.range(0, cells.length)
                .filter(breaks)
                .findFirst()
                .ifPresent(cell -> found.add(rule + " (" + at(cell) + " at " + grid.name(cell) + ")"));
    }

    /** A network's cells join only through edges that have its label. */
    private void checkNetwork(String label) {
        VariantSet members = biome.select(variant -> variant.carries(label));
        if (!isOnePieceOrNone(members, (cell, side) -> at(cell).edge(side).contains(label))) {
            found.add("connected: " + label);
        }
    }

    private void checkPaths(PathRequirements paths) {
        paths.regions.forEach((rule, members) -> {
            boolean exists = IntStream.range(0, counts.length)
                    .anyMatch(variant -> counts[variant] > 0 && members.contains(variant));
            if (!exists || !isOnePieceOrNone(members, (cell, side) -> true)) {
                found.add(rule);
            }
        });
        paths.unchecked.forEach(rule -> found.add("perhaps " + rule));
    }

    private interface Port {
        boolean isOpen(int cell, int side);
    }

    private boolean isOnePieceOrNone(VariantSet members, Port ports) {
        BitSet inside = new BitSet(cells.length);
        IntStream.range(0, cells.length)
                .filter(cell -> members.contains(cells[cell]))
                .forEach(inside::set);
        if (inside.isEmpty()) {
            return true;
        }
        int[] queue = new int[inside.cardinality()];
        int size = 0;
        queue[size++] = inside.nextSetBit(0);
        boolean[] reached = new boolean[cells.length];
        reached[queue[0]] = true;
        for (int next = 0; next < size; next++) {
            for (int side = 0; side < grid.topology().sides(); side++) {
                int beside = grid.neighbor(queue[next], side);
                if (beside != Grid.OUTSIDE
                        && !reached[beside]
                        && inside.get(beside)
                        && ports.isOpen(queue[next], side)
                        && ports.isOpen(beside, grid.topology().opposite(side))) {
                    reached[beside] = true;
                    queue[size++] = beside;
                }
            }
        }
        return size == queue.length;
    }
}
