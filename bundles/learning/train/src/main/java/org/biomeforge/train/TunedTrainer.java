package org.biomeforge.train;

import java.util.Optional;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** The method {@code tuned}: fixed weights, found by {@link WeightSearch}. */
record TunedTrainer(TrainingMaps maps) implements Trainer {
    @Override
    public TrainingMethod method() {
        return TrainingMethod.TUNED;
    }

    @Override
    public Optional<String> caveat() {
        return maps.lackOfGoals();
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        return new WeightSearch(maps, seed, workers);
    }
}
