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
            rules.checkPaths(RecordedPlan.ofPaths(request, grid, catalog));
        }
        return rules.found;
    }

    private Variant at(int cell) {
        return biome.variants().get(cells[cell]);
    }

    private int countOf(VariantSet members) {
        return IntStream.range(0, counts.length)
                .filter(members::contains)
                .map(variant -> counts[variant])
                .sum();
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
                if (knownToFit.get(pair)) {
                    continue;
                }
                if (!biome.allows(cells[cell], side, cells[beside])) {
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
        int count = countOf(biome.select(variant -> variant.tile() == tile));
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
        if (countOf(needy) > 0) {
            reportFirst("frontage", cell -> needy.contains(cells[cell]) && !hasPassableSide(cell));
        }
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
        for (int cell = 0; cell < cells.length; cell++) {
            if (breaks.test(cell)) {
                found.add(rule + " (" + at(cell) + " at " + grid.name(cell) + ")");
                return;
            }
        }
    }

    /** A network's cells join only through edges that have its label. */
    private void checkNetwork(String label) {
        VariantSet members = biome.select(variant -> variant.carries(label));
        if (!isOnePieceOrNone(members, (cell, side) -> at(cell).edge(side).contains(label))) {
            found.add("connected: " + label);
        }
    }

    private void checkPaths(RecordedPlan paths) {
        paths.regions.forEach((rule, members) -> {
            if (countOf(members) == 0 || !isOnePieceOrNone(members, (cell, side) -> true)) {
                found.add(rule);
            }
        });
        paths.limits().stream()
                .filter(limit -> !limit.variants().contains(cells[limit.cell()]))
                .map(RecordedPlan.Limit::rule)
                .distinct()
                .forEach(found::add);
        paths.unchecked.forEach(rule -> found.add("perhaps " + rule));
    }

    private interface Port {
        boolean isOpen(int cell, int side);
    }

    private boolean isOnePieceOrNone(VariantSet members, Port ports) {
        int[] queue = new int[countOf(members)];
        boolean[] isLeft = new boolean[cells.length];
        int size = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            isLeft[cell] = members.contains(cells[cell]);
            if (isLeft[cell] && size == 0) {
                isLeft[cell] = false;
                queue[size++] = cell;
            }
        }
        IntPredicate climbable = cell -> at(cell).tile().isClimbable();
        for (int next = 0; next < size; next++) {
            for (int side = 0; side < grid.directions(); side++) {
                int beside = grid.walk(queue[next], side, climbable);
                if (beside != Grid.OUTSIDE
                        && isLeft[beside]
                        && ports.isOpen(queue[next], side)
                        && ports.isOpen(beside, grid.topology().opposite(side))) {
                    isLeft[beside] = false;
                    queue[size++] = beside;
                }
            }
        }
        return size == queue.length;
    }
}
