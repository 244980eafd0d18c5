package org.biomeforge.learned.pcgrl;

/** An agent's hold on one level: what it sees, and the numbered actions that it has. Its arrays are reused. */
public abstract class ActionSpace {
    final EditState state;
    final int tiles;
    final EditFeatures features;
    final float[] observation;

    private final double[] legal;

    ActionSpace(Representation representation, EditState state) {
        this.state = state;
        tiles = state.problem.tiles();
        features = new EditFeatures(state);
        int sites = representation.sites(state.problem);
        observation = new float[sites * representation.inputs(tiles)];
        legal = new double[sites * representation.outputs(tiles)];
    }

    public abstract float[] look();

    abstract int cellOf(int action);

    /** The tile that an action places; {@link #tiles} or more if it places none. */
    abstract int tileOf(int action);

    /** Called after each action. */
    abstract void moveOn(int action);

    /** Whether an action that places no tile can be taken. */
    boolean mayPass(int action) {
        return true;
    }

    /** 1 for each action that may be taken, and 0 for the rest. While the level is not over, there is always one. */
    public final double[] legal() {
        for (int action = 0; action < legal.length; action++) {
            boolean allowed =
                    tileOf(action) < tiles ? state.mayBecome(cellOf(action), tileOf(action)) : mayPass(action);
            legal[action] = allowed ? 1 : 0;
        }
        return legal;
    }

    /** What an action would earn at once. */
    final double gain(int action) {
        return tileOf(action) < tiles ? state.gain(cellOf(action), tileOf(action)) : 0;
    }

    public final void act(int action) {
        if (tileOf(action) < tiles) {
            state.change(cellOf(action), tileOf(action));
        } else {
            state.pass();
        }
        moveOn(action);
    }
}
