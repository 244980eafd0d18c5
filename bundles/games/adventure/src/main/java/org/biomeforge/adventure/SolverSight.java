package org.biomeforge.adventure;

import java.util.Arrays;

/** What the Solver makes of what it has seen, for one play. It holds nothing that the player could not know. */
public final class SolverSight {
    public static final int ACTIONS = Quest.SIDES;

    /** The worst hazard that each lookout will cross: none, a trap, or any that it survives. */
    private static final int[] DARINGS = {0, 1, Quest.HEALTH};

    private static final int FOR_A_SIDE = 5 + 3 * DARINGS.length;
    private static final int FOR_ALL = Quest.HEALTH + 1 + 3 * DARINGS.length;

    public static final int SIZE = FOR_ALL + ACTIONS * FOR_A_SIDE;

    private static final float MANY_STEPS = 20;

    private final Play play;
    private final Lookout lookout;
    private final float[] observation = new float[SIZE];
    private final double[] odds = new double[ACTIONS];
    private int cameFrom = -1;

    public SolverSight(Play play) {
        this.play = play;
        lookout = new Lookout(play);
    }

    /** Has the next move chosen, among the sides that are open. */
    public int ask(Chooser chooser) {
        Arrays.fill(observation, 0);
        observation[play.health() - 1] = 1;
        observation[Quest.HEALTH] = (float) play.timeShare();
        for (int side = 0; side < ACTIONS; side++) {
            describeStep(side);
        }
        int boldest = 0;
        for (int daring = DARINGS.length - 1; daring >= 0; daring--) {
            boolean isBoldest = daring == DARINGS.length - 1;
            int worst = Math.min(DARINGS[daring], play.health() - 1);
            if (isBoldest || lookout.worstCrossed() > worst) {
                lookout.search(worst);
            }
            boldest = isBoldest ? lookout.bestOfAll() : boldest;
            describeWays(daring, boldest);
        }
        cameFrom = play.cell();
        return chooser.choose(observation, odds);
    }

    private void describeStep(int side) {
        int next = play.grid().neighbor(play.cell(), side);
        int harm = play.seen(next);
        odds[side] = harm == Play.WALL ? 0 : 1;
        if (harm != Play.WALL) {
            int at = FOR_ALL + side * FOR_A_SIDE;
            observation[at++] = harm / 2f;
            observation[at++] = flag(harm >= play.health());
            observation[at++] = flag(play.hasTrodden(next));
            observation[at++] = flag(next == cameFrom);
            observation[at] = flag(play.bearing(next) < play.bearing(play.cell()));
        }
    }

    private void describeWays(int daring, int boldest) {
        int best = lookout.bestOfAll();
        if (best == Lookout.NONE) {
            return;
        }
        int at = Quest.HEALTH + 1 + 3 * daring;
        observation[at++] = 1;
        observation[at++] = bounded((play.timeLeft() - best) / MANY_STEPS);
        observation[at] = bounded((best - boldest) / MANY_STEPS);
        for (int side = 0; side < ACTIONS; side++) {
            if (lookout.best(side) != Lookout.NONE) {
                at = FOR_ALL + side * FOR_A_SIDE + 5 + 3 * daring;
                observation[at++] = flag(lookout.best(side) == best);
                observation[at++] = 2f / (2 + lookout.best(side) - best);
                observation[at] = flag(lookout.leadsToNearest(side));
            }
        }
    }

    private static float bounded(float value) {
        return Math.max(-1, Math.min(2, value));
    }

    private static float flag(boolean set) {
        return set ? 1 : 0;
    }
}
