package org.biomeforge.rules.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;

/** Each small tile of a network has two ways on or more. A set of directions is a bit for each. */
final class NoDeadEndsConstraint implements Constraint {
    private static final int WAYS_ON = 2;

    private final NamedNetwork network;
    private final VariantSet bound;
    private final Grid grid;
    private final List<VariantSet> allowedByOpenWays;

    /** @param allowedByOpenWays as {@link #allowedByOpenWays} gives it, for the variants that the rule binds */
    NoDeadEndsConstraint(Grid grid, NamedNetwork network, VariantSet bound, List<VariantSet> allowedByOpenWays) {
        this.grid = grid;
        this.network = network;
        this.bound = bound;
        this.allowedByOpenWays = allowedByOpenWays;
    }

    /** For each set of directions in which a link may be, the variants that can do with those. */
    static List<VariantSet> allowedByOpenWays(Biome biome, NamedNetwork network, VariantSet bound) {
        int directions = biome.topology().directions();
        int[] ports = new int[biome.variants().size()];
        for (int variant = 0; variant < ports.length; variant++) {
            for (int direction = 0; direction < directions; direction++) {
                ports[variant] |= network.linking(direction).contains(variant) ? 1 << direction : 0;
            }
        }
        return IntStream.range(0, 1 << directions)
                .mapToObj(open -> biome.selectIndices(
                        variant -> !bound.contains(variant) || Integer.bitCount(open & ports[variant]) >= WAYS_ON))
                .collect(Collectors.toList());
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        check(wave, cell);
        for (int direction = 0; direction < grid.directions(); direction++) {
            int other = grid.neighbor(cell, direction);
            if (other != Grid.OUTSIDE && !wave.mayBe(cell, network.linking(direction))) {
                check(wave, other);
            }
        }
    }

    private void check(Wave wave, int cell) {
        if (!wave.mayBe(cell, bound)) {
            return;
        }
        int open = 0;
        for (int direction = 0; direction < grid.directions(); direction++) {
            open |= mayLink(wave, cell, direction) ? 1 << direction : 0;
        }
        wave.restrict(cell, allowedByOpenWays.get(open));
        boolean needsEveryOpenWay = Integer.bitCount(open) == WAYS_ON && wave.mustBe(cell, bound);
        if (!needsEveryOpenWay) {
            return;
        }
        for (int direction = 0; direction < grid.directions(); direction++) {
            int other = grid.neighbor(cell, direction);
            if ((open & (1 << direction)) != 0 && other != Grid.OUTSIDE) {
                wave.restrict(other, network.linkingBack(direction));
            }
        }
    }

    private boolean mayLink(Wave wave, int cell, int direction) {
        int other = grid.neighbor(cell, direction);
        boolean leadsOn =
                other == Grid.OUTSIDE ? network.leavesMap() : wave.mayBe(other, network.linkingBack(direction));
        return leadsOn && wave.mayBe(cell, network.linking(direction));
    }
}
