package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.api.solve.Wave;
import org.osgi.service.component.annotations.Component;

/** {@code no-dead-ends NETWORK}: each of its cells has two ways on or more. A large tile is a place to arrive at. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class NoDeadEndsRule implements Rule {
    private static final int WAYS_ON = 2;

    /** The cells on either side of one may be its only ways on. */
    private static final int REACH = 2;

    @Override
    public String id() {
        return "no-dead-ends";
    }

    @Override
    public Demand bind(Clause clause, Biome biome) {
        Web web = Web.read(clause, biome);
        VariantSet bound = biome.selectIndices(variant -> web.members().contains(variant)
                && biome.variants().get(variant).part().isWhole());
        // For each set of sides where a link may be, the variants that can do with those.
        List<VariantSet> content = IntStream.range(0, 1 << Side.ALL.size())
                .mapToObj(open -> biome.selectIndices(variant ->
                        !bound.contains(variant) || Integer.bitCount(open & portsOf(variant, web)) >= WAYS_ON))
                .collect(Collectors.toList());
        return Demand.within(
                REACH, plan -> plan.require(clause.toString(), new Ways(plan.grid(), web, bound, content)));
    }

    private static int portsOf(int variant, Web web) {
        return IntStream.range(0, Side.ALL.size())
                .map(side -> web.ports().get(side).contains(variant) ? 1 << side : 0)
                .sum();
    }

    private record Ways(Grid grid, Web web, VariantSet bound, List<VariantSet> content) implements Constraint {
        @Override
        public void narrowed(Wave wave, int cell) {
            check(wave, cell);
            for (int side = 0; side < Side.ALL.size(); side++) {
                int other = grid.neighbor(cell, side);
                if (other != Grid.OUTSIDE && !wave.mayBe(cell, web.ports().get(side))) {
                    check(wave, other);
                }
            }
        }

        private void check(Wave wave, int cell) {
            if (!wave.mayBe(cell, bound)) {
                return;
            }
            int open = 0;
            for (int side = 0; side < Side.ALL.size(); side++) {
                int other = grid.neighbor(cell, side);
                boolean linkable = other == Grid.OUTSIDE
                        ? web.leavesMap()
                        : wave.mayBe(other, web.ports().get(side ^ 2));
                open |= linkable && wave.mayBe(cell, web.ports().get(side)) ? 1 << side : 0;
            }
            wave.restrict(cell, content.get(open));
            boolean needsBoth = Integer.bitCount(open) == WAYS_ON && wave.mustBe(cell, bound);
            for (int left = needsBoth ? open : 0; left != 0; left &= left - 1) {
                int side = Integer.numberOfTrailingZeros(left);
                if (grid.neighbor(cell, side) != Grid.OUTSIDE) {
                    wave.restrict(grid.neighbor(cell, side), web.ports().get(side ^ 2));
                }
            }
        }
    }
}
