package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;

/** Keeps shunned tiles out of the cells that are too near to a cell with one of the given tiles. */
final class DistanceConstraint implements Constraint {
    private final Grid grid;
    private final List<Variant> variants;
    private final VariantSet tiles;
    private final VariantSet welcome;
    private final VariantSet large;

    /** Where the cells that are too near lie, from a cell and from one in a shifted line of hexes. */
    private final List<Cell> offsets;

    private final List<Cell> shiftedOffsets;
    private final int cost;

    /** @param steps the fewest that may lie between the two */
    DistanceConstraint(Plan plan, VariantSet tiles, VariantSet shunned, int steps) {
        this.tiles = tiles;
        grid = plan.grid();
        variants = plan.biome().variants();
        welcome = shunned.complement();
        large = plan.biome().select(variant -> !variant.part().isWhole());
        offsets = offsetsNearer(Cell.of(0, 0), steps);
        shiftedOffsets = grid.topology().isHex() ? offsetsNearer(Cell.of(1, 1), steps) : offsets;
        cost = steps * steps * Math.min(steps, grid.levels());
    }

    private List<Cell> offsetsNearer(Cell middle, int steps) {
        List<Cell> found = new ArrayList<>();
        int levels = Math.min(steps, grid.levels());
        for (int up = 1 - levels; up < levels; up++) {
            for (int south = 1 - steps; south < steps; south++) {
                for (int east = 1 - steps; east < steps; east++) {
                    int distance =
                            grid.topology().distance(middle, new Cell(middle.x() + east, middle.y() + south, up));
                    if (distance < steps) {
                        found.add(new Cell(east, south, up));
                    }
                }
            }
        }
        return found;
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        if (!wave.mustBe(cell, tiles)) {
            return;
        }
        // A large tile's own cells do not count, and which they are is not known until it is decided.
        boolean mayBeLarge = wave.mayBe(cell, large);
        if (mayBeLarge && wave.variantAt(cell) == WaveView.UNDECIDED) {
            return;
        }
        Cell at = grid.extent().cell(cell);
        Set<Integer> ownCells = mayBeLarge ? cellsOf(variants.get(wave.variantAt(cell)), at) : Set.of();
        for (Cell offset : grid.topology().isShifted(at.x(), at.y()) ? shiftedOffsets : offsets) {
            int other = grid.find(at.x() + offset.x(), at.y() + offset.y(), at.z() + offset.z());
            if (other != Grid.OUTSIDE && other != cell && !(mayBeLarge && ownCells.contains(other))) {
                wave.restrict(other, welcome);
            }
        }
        wave.spend(cost);
    }

    private Set<Integer> cellsOf(Variant variant, Cell at) {
        return variant.footprint().cells(variant.part(), at).values().stream()
                .map(grid::find)
                .collect(Collectors.toSet());
    }
}
