package org.biomeforge.train.ppo;

import java.util.random.RandomGenerator;

/** The learner, as an environment meets it. */
public interface Agent {
    /**
     * Draws a discrete action.
     *
     * @param odds how likely each action is before any learning; 0 forbids it
     */
    int choose(float[] observation, double[] odds);

    /** Draws a continuous action. The array is reused. */
    float[] act(float[] observation);

    /** Rewards the latest action. */
    void reward(double amount);

    /** Rewards an action of this episode, so many before the latest, whose effect has only now become known. */
    void rewardEarlier(int actionsAgo, double amount);

    /** Discounts whatever follows the latest action by a further factor, where some actions take longer than others. */
    default void delay(double discount) {}

    /**
     * @param truncated whether a time limit ended it, so that more reward would have followed
     * @param success whether it met the task's goal, for the learning curve only
     */
    void endEpisode(boolean truncated, boolean success);

    /** The source of any chance in the environment, so that a run can be repeated. */
    RandomGenerator random();
}
