package org.biomeforge.learned.pcgrl;

import java.util.Random;

/** An action for each tile, and one to leave the cell. */
final class NarrowHand extends Hand {
    private final Random random;
    private int cell;

    NarrowHand(Draft draft, Random random) {
        super(Representation.NARROW, draft);
        this.random = random;
        cell = random.nextInt(draft.problem.cells());
    }

    @Override
    public float[] look() {
        sight.look(cell, observation, 0);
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
        cell = random.nextInt(draft.problem.cells());
    }
}
