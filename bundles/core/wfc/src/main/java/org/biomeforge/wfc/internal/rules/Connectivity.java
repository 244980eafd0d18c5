package org.biomeforge.wfc.internal.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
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
    /** By direction: the variants that link in it. */
    private final VariantSet[] ports;

    /** A bit for each direction in which every member links. */
    private final int portsOfAll;

    private final int everyDirection;
    private final boolean mustExist;
    private final LinkGraph links;
    private final char[] states;
    private int possible;
    private int definite;
    private long begunAtChoice;

    /** @param mustExist whether a map without the network breaks the rule */
    public Connectivity(Grid grid, Network network, boolean mustExist) {
        members = network.members();
        outsiders = members.complement();
        this.mustExist = mustExist;
        ports = network.ports().toArray(new VariantSet[0]);
        portsOfAll = IntStream.range(0, ports.length)
                .filter(direction -> ports[direction] == members)
                .map(direction -> 1 << direction)
                .sum();
        everyDirection = (1 << ports.length) - 1;
        links = new LinkGraph(grid);
        states = links.states;
        Arrays.fill(states, (char) (everyDirection | LinkGraph.MAY_BELONG));
        possible = states.length;
    }

    /** Joins whatever of the network is in a block to all that links into it. Another block may be the one that has any. */
    public static Constraint inBlock(Grid grid, Network network, Surroundings surroundings) {
        Connectivity connectivity = new Connectivity(grid, network, false);
        BitSet cells = surroundings.cells();
        for (int cell = cells.nextClearBit(0); cell < grid.size(); cell = cells.nextClearBit(cell + 1)) {
            connectivity.states[cell] = 0;
            connectivity.possible--;
        }
        surroundings.groups().forEach(connectivity.links::joinOutside);
        return new PartialConstraint(connectivity, cells);
    }

    /** Whether no cell is yet sure to belong. */
    public boolean isEmpty() {
        return definite == 0;
    }

    private int stateOf(WaveView wave, int cell) {
        if (!wave.mayBe(cell, members)) {
            return 0;
        }
        int state = LinkGraph.MAY_BELONG | (wave.mustBe(cell, members) ? LinkGraph.MUST_BELONG : 0);
        for (int unsure = everyDirection & ~portsOfAll; unsure != 0; unsure &= unsure - 1) {
            int direction = Integer.numberOfTrailingZeros(unsure);
            state |= wave.mayBe(cell, ports[direction]) ? 1 << direction : 0;
        }
        return state | portsOfAll;
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        int now = stateOf(wave, cell);
        int gained = now & ~states[cell];
        int lost = states[cell] & ~now;
        if ((gained & LinkGraph.MUST_BELONG) != 0) {
            join(wave, cell);
        }
        for (int closed = lost & LinkGraph.PORTS; closed != 0; closed &= closed - 1) {
            cut(wave, cell, Integer.numberOfTrailingZeros(closed));
        }
        if ((lost & LinkGraph.MAY_BELONG) != 0) {
            states[cell] = 0;
            possible--;
            if (possible == 0 && mustExist) {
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

    private void cut(Wave wave, int cell, int direction) {
        int neighbor = links.across(cell, direction);
        states[cell] &= (char) ~(1 << direction);
        if (neighbor == Grid.OUTSIDE || neighbor == cell || definite == 0) {
            return;
        }
        LinkGraph.LinkSearch part = links.partCutOff(cell, neighbor, wave);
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

    private void drop(Wave wave, LinkGraph.LinkSearch part) {
        for (int i = 0; i < part.size(); i++) {
            wave.restrict(part.cell(i), outsiders);
        }
    }

    private void dropAllBut(Wave wave, LinkGraph.LinkSearch part) {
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
        int mayHave = (was | now) & ~LinkGraph.MUST_BELONG;
        int merged = mayHave | (was & now & LinkGraph.MUST_BELONG);
        states[cell] = (char) merged;
        possible += (merged & ~was & LinkGraph.MAY_BELONG) != 0 ? 1 : 0;
        definite -= (was & ~merged & LinkGraph.MUST_BELONG) != 0 ? 1 : 0;
    }
}
