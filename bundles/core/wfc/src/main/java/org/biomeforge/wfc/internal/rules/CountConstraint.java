package org.biomeforge.wfc.internal.rules;

import java.util.function.IntPredicate;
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
public final class CountConstraint implements Constraint, Weigher {
    private static final double HELD_BACK_ODDS = 1e-4;

    // Whether a cell holds one of the tiles.
    private static final byte CANNOT = 0;
    private static final byte MAY = 1;
    private static final byte MUST = 2;

    private final VariantSet members;
    private final VariantSet others;
    private final Quota quota;
    private final IntPredicate isCounted;
    private final byte[] states;
    private final int[] cellsByState = new int[MUST + 1];
    private final double phase;
    private double begun = 1;

    /**
     * @param isCounted the cells that count
     * @param phase from 0 to 1 at random, so that a lone tile may fall in any district
     */
    public CountConstraint(VariantSet members, Quota quota, Grid grid, IntPredicate isCounted, double phase) {
        this.phase = phase;
        this.members = members;
        this.quota = quota;
        this.isCounted = isCounted;
        others = members.complement();
        states = new byte[grid.size()];
        for (int cell = 0; cell < states.length; cell++) {
            states[cell] = isCounted.test(cell) ? MAY : CANNOT;
            cellsByState[states[cell]]++;
        }
    }

    public boolean isBehind(double fractionBegun) {
        begun = fractionBegun;
        return cellsByState[MUST] + 1 <= quota.sought() * begun + phase;
    }

    /** Whether fewer stand than the whole map needs. */
    public boolean isShort() {
        return cellsByState[MUST] < quota.least();
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        boolean changed = update(wave, cell);
        int definite = cellsByState[MUST];
        int possible = definite + cellsByState[MAY];
        if (definite > quota.most() || possible < quota.least()) {
            // A least count that is above the number of cells is broken before any of them changes.
            if (changed || cell == 0) {
                wave.fail(cell);
            }
        } else if (definite + 1 > quota.most()) {
            settle(wave, cell, others, changed && states[cell] == MUST);
        } else if (possible - 1 < quota.least()) {
            settle(wave, cell, members, changed && states[cell] != MUST);
        }
    }

    /** At a bound, settles this cell; or every open cell, if the bound has only just been reached. */
    private void settle(Wave wave, int cell, VariantSet allowed, boolean justReached) {
        if (justReached) {
            for (int other = 0; other < states.length; other++) {
                restrictIfOpen(wave, other, allowed);
            }
            wave.spend(states.length);
        } else {
            restrictIfOpen(wave, cell, allowed);
        }
    }

    private void restrictIfOpen(Wave wave, int cell, VariantSet allowed) {
        if (states[cell] == MAY) {
            wave.restrict(cell, allowed);
        }
    }

    @Override
    public void widened(WaveView wave, int cell) {
        update(wave, cell);
    }

    /** Returns whether the cell's state has changed. */
    private boolean update(WaveView wave, int cell) {
        byte was = states[cell];
        states[cell] = stateOf(wave, cell);
        cellsByState[was]--;
        cellsByState[states[cell]]++;
        return states[cell] != was;
    }

    private byte stateOf(WaveView wave, int cell) {
        if (!wave.mayBe(cell, members) || !isCounted.test(cell)) {
            return CANNOT;
        }
        return wave.mustBe(cell, members) ? MUST : MAY;
    }

    @Override
    public void weigh(Choice choice) {
        boolean ahead = cellsByState[MUST] + 1 > quota.most() * begun + phase;
        if (!ahead) {
            return;
        }
        for (int option = 0; option < choice.options(); option++) {
            if (members.contains(choice.variant(option))) {
                choice.setWeight(option, choice.weight(option) * HELD_BACK_ODDS);
            }
        }
    }
}
