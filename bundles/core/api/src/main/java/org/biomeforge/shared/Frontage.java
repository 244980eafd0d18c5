package org.biomeforge.shared;

import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;

/** A tile with frontage has a passable cell on at least one side. */
public final class Frontage implements Constraint {
    /** The name under which a failure shows it. */
    public static final String RULE = "frontage (a passable cell beside the tile)";

    private final Grid grid;
    private final VariantSet passable;
    private final VariantSet needy;
    private final VariantSet indifferent;

    public Frontage(Biome biome, Grid grid) {
        this.grid = grid;
        passable = biome.select(variant -> variant.tile().isPassable());
        needy = biome.select(Variant::needsFrontage);
        indifferent = needy.complement();
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        check(wave, cell);
        if (!wave.mayBe(cell, passable)) {
            for (int side = 0; side < grid.topology().sides(); side++) {
                int neighbor = grid.neighbor(cell, side);
                if (neighbor != Grid.OUTSIDE) {
                    check(wave, neighbor);
                }
            }
        }
    }

    /** Whether the cell is sure to need frontage, and no cell beside it can be passable. */
    public boolean isLost(WaveView wave, int cell) {
        if (!wave.mustBe(cell, needy)) {
            return false;
        }
        for (int side = 0; side < grid.topology().sides(); side++) {
            int neighbor = grid.neighbor(cell, side);
            if (neighbor != Grid.OUTSIDE && wave.mayBe(neighbor, passable)) {
                return false;
            }
        }
        return true;
    }

    private void check(Wave wave, int cell) {
        if (!wave.mayBe(cell, needy)) {
            return;
        }
        int onlyWay = Grid.OUTSIDE;
        for (int side = 0; side < grid.topology().sides(); side++) {
            int neighbor = grid.neighbor(cell, side);
            if (neighbor != Grid.OUTSIDE && wave.mayBe(neighbor, passable)) {
                if (onlyWay != Grid.OUTSIDE) {
                    return;
                }
                onlyWay = neighbor;
            }
        }
        if (onlyWay != Grid.OUTSIDE && wave.mustBe(cell, needy)) {
            wave.restrict(onlyWay, passable);
        } else if (onlyWay == Grid.OUTSIDE && !wave.isForced(cell)) {
            // A frozen tile may have lost its frontage to an earlier edit.
            wave.restrict(cell, indifferent);
        }
    }
}
