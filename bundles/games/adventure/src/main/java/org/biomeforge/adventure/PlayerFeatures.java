package org.biomeforge.adventure;

import java.util.Arrays;

/** What the Solver makes of what it has seen, for one play. It holds nothing that the player could not know. */
public final class PlayerFeatures {
    public static final int ACTIONS = Quest.SIDES;

    /** The worst hazard that each lookout will cross: none, a trap, or any that it survives. */
    private static final int[] RISK_LEVELS = {0, 1, Quest.HEALTH};

    private static final int FOR_A_SIDE = 5 + 3 * RISK_LEVELS.length;
    private static final int FOR_ALL = Quest.HEALTH + 1 + 3 * RISK_LEVELS.length;

    public static final int SIZE = FOR_ALL + ACTIONS * FOR_A_SIDE;

    private static final float MANY_STEPS = 20;

    private final Playthrough play;
    private final FrontierSearch frontier;
    private final float[] observation = new float[SIZE];
    private final double[] odds = new double[ACTIONS];
    private int cameFrom = -1;

    public PlayerFeatures(Playthrough play) {
        this.play = play;
        frontier = new FrontierSearch(play);
    }

    /** Has the next move chosen, among the sides that are open. */
    public int ask(ActionChooser chooser) {
        Arrays.fill(observation, 0);
        observation[play.health() - 1] = 1;
        observation[Quest.HEALTH] = (float) play.timeShare();
        for (int side = 0; side < ACTIONS; side++) {
            describeStep(side);
        }
        int boldest = 0;
        for (int risk = RISK_LEVELS.length - 1; risk >= 0; risk--) {
            boolean isBoldest = risk == RISK_LEVELS.length - 1;
            int worst = Math.min(RISK_LEVELS[risk], play.health() - 1);
            if (isBoldest || frontier.worstCrossed() > worst) {
                frontier.search(worst);
            }
            boldest = isBoldest ? frontier.bestOfAll() : boldest;
            describeWays(risk, boldest);
        }
        cameFrom = play.cell();
        return chooser.choose(observation, odds);
    }

    private void describeStep(int side) {
        int next = play.beside(play.cell(), side);
        int harm = play.seen(next);
        odds[side] = harm == Playthrough.WALL ? 0 : 1;
        if (harm != Playthrough.WALL) {
            int at = FOR_ALL + side * FOR_A_SIDE;
            observation[at++] = harm / 2f;
            observation[at++] = flag(harm >= play.health());
            observation[at++] = flag(play.hasTrodden(next));
            observation[at++] = flag(next == cameFrom);
            observation[at] = flag(play.directDistance(next) < play.directDistance(play.cell()));
        }
    }

    private void describeWays(int risk, int boldest) {
        int best = frontier.bestOfAll();
        if (best == FrontierSearch.NONE) {
            return;
        }
        int at = Quest.HEALTH + 1 + 3 * risk;
        observation[at++] = 1;
        observation[at++] = bounded((play.timeLeft() - best) / MANY_STEPS);
        observation[at] = bounded((best - boldest) / MANY_STEPS);
        for (int side = 0; side < ACTIONS; side++) {
            if (frontier.best(side) != FrontierSearch.NONE) {
                at = FOR_ALL + side * FOR_A_SIDE + 5 + 3 * risk;
                observation[at++] = flag(frontier.best(side) == best);
                observation[at++] = 2f / (2 + frontier.best(side) - best);
                observation[at] = flag(frontier.leadsToNearest(side));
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
