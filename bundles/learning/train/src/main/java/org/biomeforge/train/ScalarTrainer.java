package org.biomeforge.train;

import java.util.Optional;
import org.biomeforge.learned.ScalarFeatures;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;

/** The method {@code rl-scalar}: the agent, observation and reward of Joshi (2025). */
record ScalarTrainer(TrainingMaps maps) implements Trainer {
    /** The paper's: a buffer of 2,048 steps in batches of 64, rate 3e-4, discount 0.99. */
    private static final Hyperparameters SETTINGS =
            new Hyperparameters(2, 1024, 32, 3, 3e-4, 0.99, 0.95, 0.005, 64, false, 0);

    @Override
    public TrainingMethod method() {
        return TrainingMethod.RL_SCALAR;
    }

    @Override
    public Optional<String> caveat() {
        return maps.lackOfGoals();
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        EnvironmentSpec spec = new EnvironmentSpec(
                ScalarFeatures.SIZE, ScalarFeatures.SIZE, 1, true, () -> Environment.ofEpisodes(this::play));
        return new Ppo(spec, SETTINGS, seed, workers);
    }

    private void play(Agent agent) {
        MapOutcome outcome = maps.attempt(agent.random().nextLong(), setting -> {
            ScalarFeatures features = new ScalarFeatures(setting);
            return choice -> features.apply(choice, agent.act(features.look(choice))[0]);
        });
        agent.reward(outcome.completeness() + outcome.coherence() + outcome.efficiency());
        agent.endEpisode(false, outcome.meetsAllGoals());
    }
}
