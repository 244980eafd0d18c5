package org.biomeforge.rules.internal;

import java.util.Arrays;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;

/**
 * Tiles stand a number of times within a range. A large map is made a district at a time, so they are paced: sought
 * while behind the least, and held back while ahead of the most.
 */
final class Count implements Constraint, Weigher {
    private static final double HELD_BACK_ODDS = 1e-4;
    private static final byte MAY = 1;
    private static final byte MUST = 2;

    private final VariantSet members;
    private final VariantSet others;
    private final Range range;
    private final byte[] states;
    private final double phase;
    private double begun = 1;
    private int possible;
    private int definite;

    /** @param phase from 0 to 1 at random, so that a lone tile may fall in any district */
    Count(VariantSet members, Range range, Grid grid, double phase) {
        this.phase = phase;
        this.members = members;
        this.range = range;
        others = members.complement();
        states = new byte[grid.size()];
        Arrays.fill(states, MAY);
        possible = states.length;
    }

    boolean isBehind(double fractionBegun) {
        begun = fractionBegun;
        return definite + 1 <= range.min() * begun + phase;
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        boolean changed = update(wave, cell);
        if (definite > range.max() || possible < range.min()) {
            if (changed || cell == 0) {
                wave.fail(cell);
            }
        } else if (definite + 1 > range.max()) {
            close(wave, cell, others, changed && states[cell] == MUST);
        } else if (possible - 1 < range.min()) {
            close(wave, cell, members, changed && states[cell] != MUST);
        }
    }

    /** At a bound, settles this cell; or every open cell, if the bound has only just been reached. */
    private void close(Wave wave, int cell, VariantSet allowed, boolean justReached) {
        int end = justReached ? states.length : cell + 1;
        for (int open = justReached ? 0 : cell; open < end; open++) {
            if (states[open] == MAY) {
                wave.restrict(open, allowed);
            }
        }
        wave.spend(justReached ? states.length : 0);
    }

    @Override
    public void widened(WaveView wave, int cell) {
        update(wave, cell);
    }

    private boolean update(WaveView wave, int cell) {
        byte was = states[cell];
        byte now = wave.mustBe(cell, members) ? MUST : wave.mayBe(cell, members) ? MAY : 0;
        states[cell] = now;
        possible += Integer.signum(now) - Integer.signum(was);
        definite += now / MUST - was / MUST;
        return now != was;
    }

    @Override
    public void weigh(Choice choice) {
        boolean ahead = definite + 1 > range.max() * begun + phase;
        for (int option = 0; ahead && option < choice.options(); option++) {
            if (members.contains(choice.variant(option))) {
                choice.setWeight(option, choice.weight(option) * HELD_BACK_ODDS);
            }
        }
    }
}
