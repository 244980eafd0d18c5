package org.biomeforge.paths.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.OptionalInt;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Plan;
import org.osgi.service.component.annotations.Component;

/**
 * A passable cell asks each neighbour, with odds of one half, to carry the path on (Joshi 2025). The neighbour does so
 * if it can, so paths clump and wander, and no request becomes impossible. A tile that a zone has made rarer does not count. On a stacked grid,
 * a cell asks those on its level, and the one above if it can be climbed.
 */
@Component
@ServiceProvider(value = PathStrategy.class, resolution = Resolution.OPTIONAL)
public final class SparsePaths implements PathStrategy {
    @Override
    public String id() {
        return "sparse";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public OptionalInt reach() {
        return OptionalInt.of(0);
    }

    @Override
    public void apply(Plan plan) {
        VariantSet passable = plan.biome().select(variant -> variant.tile().isPassable());
        VariantSet climbable = plan.biome()
                .select(variant -> variant.tile().isPassable() && variant.tile().isClimbable());
        Grid grid = plan.grid();
        long seed = plan.seed();
        double[] ownWeights =
                plan.biome().variants().stream().mapToDouble(Variant::weight).toArray();
        plan.prefer(choice -> {
            long coins = Seeds.at(seed, choice.cell());
            if (isAsked(choice, grid, coins, passable, climbable) && canCarryOn(choice, passable, ownWeights)) {
                for (int option = 0; option < choice.options(); option++) {
                    if (!passable.contains(choice.variant(option))) {
                        choice.setWeight(option, 0);
                    }
                }
            }
        });
    }

    /** @param coins a bit for each direction, the same whenever the cell is drawn */
    private static boolean isAsked(Choice choice, Grid grid, long coins, VariantSet passable, VariantSet climbable) {
        for (int direction = 0; direction < grid.directions(); direction++) {
            int neighbor = grid.neighbor(choice.cell(), direction);
            if ((coins & (1 << direction)) == 0 || neighbor == Grid.OUTSIDE) {
                continue;
            }
            boolean asks = grid.topology().isSide(direction)
                    ? choice.wave().mustBe(neighbor, passable)
                    : direction == Topology.DOWN && choice.wave().mustBe(neighbor, climbable);
            if (asks) {
                return true;
            }
        }
        return false;
    }

    private static boolean canCarryOn(Choice choice, VariantSet passable, double[] ownWeights) {
        for (int option = 0; option < choice.options(); option++) {
            int variant = choice.variant(option);
            if (passable.contains(variant)
                    && choice.weight(option) > 0
                    && choice.weight(option) >= ownWeights[variant]) {
                return true;
            }
        }
        return false;
    }
}
