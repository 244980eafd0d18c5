package org.biomeforge.wfc.internal.rules;

import java.util.Arrays;
import java.util.function.Function;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;

/**
 * The cells of a network are all joined. It holds throughout that the cells which must belong lie in one part of the
 * graph of possible links. Only a lost link or a new member can break that, and a search from that spot tells, mostly
 * within a few cells. There is no structure to rebuild, so backtracking and reopening cost nothing here.
 */
public final class Connectivity implements Constraint {
    private final VariantSet members;
    private final VariantSet outsiders;
    private final VariantSet[] ports = new VariantSet[Side.ALL.size()];
    private final boolean mustExist;
    private final LinkGraph links;
    private final byte[] states;
    private int possible;
    private int definite;
    private long begunAtChoice;

    private Connectivity(Grid grid, VariantSet members, Function<Side, VariantSet> port, boolean mustExist) {
        this.members = members;
        this.outsiders = members.complement();
        this.mustExist = mustExist;
        Side.ALL.forEach(side -> ports[side.ordinal()] = port.apply(side));
        links = new LinkGraph(grid);
        states = links.states;
        Arrays.fill(states, (byte) (LinkGraph.PORTS | LinkGraph.MAY_BELONG));
        possible = states.length;
    }

    /** Exactly one region of these variants, joined through any side. */
    public static Connectivity ofRegion(Grid grid, VariantSet members) {
        return new Connectivity(grid, members, side -> members, true);
    }

    /** At most one network of the tiles that carry an edge label, joined through the edges that carry it. */
    public static Connectivity ofLabel(Biome biome, Grid grid, String label) {
        VariantSet members = biome.select(variant -> variant.carries(label));
        Function<Side, VariantSet> port =
                side -> biome.select(variant -> variant.edge(side).contains(label));
        return new Connectivity(grid, members, port, false);
    }

    private int stateOf(WaveView wave, int cell) {
        if (!wave.mayBe(cell, members)) {
            return 0;
        }
        int state = LinkGraph.MAY_BELONG | (wave.mustBe(cell, members) ? LinkGraph.MUST_BELONG : 0);
        if (ports[0] == members) {
            return state | LinkGraph.PORTS;
        }
        for (int side = 0; side < ports.length; side++) {
            state |= wave.mayBe(cell, ports[side]) ? 1 << side : 0;
        }
        return state;
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        int now = stateOf(wave, cell);
        int changed = states[cell] ^ now;
        if ((changed & now & LinkGraph.MUST_BELONG) != 0) {
            join(wave, cell);
        }
        for (int lost = changed & ~now & LinkGraph.PORTS; lost != 0; lost &= lost - 1) {
            cut(wave, cell, Integer.numberOfTrailingZeros(lost));
        }
        if ((changed & ~now & LinkGraph.MAY_BELONG) != 0) {
            states[cell] = 0;
            if (--possible == 0 && mustExist) {
                wave.fail(cell);
            }
        }
    }

    private void join(Wave wave, int cell) {
        if (definite == 0) {
            begunAtChoice = wave.choices();
        } else if (!links.reachesDefinite(cell, wave)) {
            wave.fail(cell);
        }
        states[cell] |= LinkGraph.MUST_BELONG;
        definite++;
    }

    private void cut(Wave wave, int cell, int side) {
        int neighbor = links.across(cell, side);
        states[cell] &= (byte) ~(1 << side);
        if (neighbor == Grid.OUTSIDE || neighbor == cell || definite == 0) {
            return;
        }
        LinkGraph.Flood part = links.partCutOff(cell, neighbor, wave);
        if (part == null) {
            return;
        }
        if (part.definite() == 0) {
            drop(wave, part);
        } else if (part.definite() < definite) {
            wave.fail(cell);
        } else if (part.size() * 2 < possible && !(isWorthKeepingOpen(wave) && wave.veto(cell))) {
            dropAllBut(wave, part);
        }
    }

    /** A network that closes early leaves the rest of the map without one. But some can only come whole. */
    private boolean isWorthKeepingOpen(Wave wave) {
        return mustExist || wave.choices() != begunAtChoice;
    }

    private void drop(Wave wave, LinkGraph.Flood part) {
        for (int i = 0; i < part.size(); i++) {
            wave.restrict(part.cell(i), outsiders);
        }
    }

    private void dropAllBut(Wave wave, LinkGraph.Flood part) {
        for (int cell = 0; cell < states.length; cell++) {
            if (states[cell] != 0 && !part.has(cell)) {
                wave.restrict(cell, outsiders);
            }
        }
        wave.spend(states.length);
    }

    /** Only adds links: any that a forced tile has lost are still to be cut, by {@link #narrowed}. */
    @Override
    public void widened(WaveView wave, int cell) {
        int was = states[cell];
        int now = stateOf(wave, cell);
        int merged = (was | now) & ~LinkGraph.MUST_BELONG | was & now & LinkGraph.MUST_BELONG;
        states[cell] = (byte) merged;
        possible += (merged & ~was & LinkGraph.MAY_BELONG) != 0 ? 1 : 0;
        definite -= (was & ~merged & LinkGraph.MUST_BELONG) != 0 ? 1 : 0;
    }
}
