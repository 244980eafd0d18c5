package org.biomeforge.learned.pcgrl;

/** An agent's hold on one draft: what it sees, and the numbered actions that it has. Its arrays are reused. */
public abstract class Hand {
    final Draft draft;
    final int tiles;
    final DraftSight sight;
    final float[] observation;

    private final double[] legal;

    Hand(Representation representation, Draft draft) {
        this.draft = draft;
        tiles = draft.problem.tiles();
        sight = new DraftSight(draft);
        int sites = representation.sites(draft.problem);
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

    /** 1 for each action that may be taken, and 0 for the rest. While the draft is not over, there is always one. */
    public final double[] legal() {
        for (int action = 0; action < legal.length; action++) {
            boolean allowed =
                    tileOf(action) < tiles ? draft.mayBecome(cellOf(action), tileOf(action)) : mayPass(action);
            legal[action] = allowed ? 1 : 0;
        }
        return legal;
    }

    /** What an action would earn at once. */
    final double gain(int action) {
        return tileOf(action) < tiles ? draft.gain(cellOf(action), tileOf(action)) : 0;
    }

    public final void act(int action) {
        if (tileOf(action) < tiles) {
            draft.change(cellOf(action), tileOf(action));
        } else {
            draft.pass();
        }
        moveOn(action);
    }
}
