package org.biomeforge.learned.pcgrl;

import java.util.Random;

/** An action for each tile, and one to leave the cell. */
final class NarrowActions extends ActionSpace {
    private final Random random;
    private int cell;

    NarrowActions(EditState state, Random random) {
        super(Representation.NARROW, state);
        this.random = random;
        cell = random.nextInt(state.problem.cells());
    }

    @Override
    public float[] look() {
        features.look(cell, observation, 0);
        return observation;
    }

    @Override
    int cellOf(int action) {
        return cell;
    }

    @Override
    int tileOf(int action) {
        return action;
    }

    @Override
    void moveOn(int action) {
        cell = random.nextInt(state.problem.cells());
    }
}
