package org.biomeforge.train.ppo;

/** A task to learn. Each instance is used by one thread at a time, and lives on from one rollout to the next. */
public interface Environment {
    /** Plays on with the agent, as little as it can: one step, or a whole episode if it cannot pause. */
    void advance(Agent agent);

    /** What the agent would see next. It is asked for only while an episode is paused, or on truncation. */
    float[] observe();
}
