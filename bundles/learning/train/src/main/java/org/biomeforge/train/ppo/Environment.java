package org.biomeforge.train.ppo;

import java.util.function.Consumer;

/** A task to learn. Each instance is used by one thread at a time, and lives on from one rollout to the next. */
public interface Environment {
    /** Plays on with the agent, as little as it can: one step, or a whole episode if it cannot pause. */
    void advance(Agent agent);

    /** What the agent would see next. It is asked for only while an episode is paused, or on truncation. */
    float[] observe();

    /** One that cannot pause, as a solver in the middle of a map cannot. */
    static Environment ofEpisodes(Consumer<Agent> episode) {
        return new Environment() {
            @Override
            public void advance(Agent agent) {
                episode.accept(agent);
            }

            @Override
            public float[] observe() {
                throw new IllegalStateException("a map is never paused or truncated");
            }
        };
    }
}
