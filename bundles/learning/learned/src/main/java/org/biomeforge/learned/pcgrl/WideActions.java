package org.biomeforge.learned.pcgrl;

/** An action for each cell and tile. One network looks at every cell, as the paper's convolutions do. */
final class WideActions extends ActionSpace {
    WideActions(EditState state) {
        super(Representation.WIDE, state);
    }

    @Override
    public float[] look() {
        for (int cell = 0, at = 0; at < observation.length; cell++) {
            at = features.look(cell, observation, at);
        }
        return observation;
    }

    @Override
    int cellOf(int action) {
        return action / tiles;
    }

    @Override
    int tileOf(int action) {
        return action % tiles;
    }

    @Override
    void moveOn(int action) {}
}
