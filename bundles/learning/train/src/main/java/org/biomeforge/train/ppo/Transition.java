package org.biomeforge.train.ppo;

/** One step of experience. Samples are reused from one rollout to the next. */
final class Transition {
    /** What follows the end of an episode: no value and no advantage. */
    static final Transition NONE = new Transition(0, 0);

    /** Already normalised. */
    final float[] observation;
    /** For a discrete action, the log of each action's odds, which is also its mask; else the action itself. */
    final float[] perAction;

    int action;
    double logProbability;
    double reward;
    /** Of what follows, beyond gamma. */
    double discount;

    boolean terminal;
    /** Not a step, but the state after one, kept only for its value. */
    boolean bootstrap;

    double value;
    double advantage;

    Transition(int inputs, int actions) {
        observation = new float[inputs];
        perAction = new float[actions];
    }
}
