package org.biomeforge.train.adversarial;

import org.biomeforge.api.error.InputException;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.train.Trainer;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** The method {@code adversarial}. */
public record AdversarialTrainer(TrainingMaps maps) implements Trainer {
    /** @throws InputException if the biome's levels are not walked from a spawn to an exit */
    public AdversarialTrainer {
        if (maps.biome().game().isPresent()) {
            throw new InputException("the method adversarial makes levels that are walked from a spawn to an exit, and "
                    + maps.biome().id() + " has its own game");
        }
    }

    @Override
    public TrainingMethod method() {
        return TrainingMethod.ADVERSARIAL;
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        return new AdversarialLearner(maps, AdversarialLearner.WHOLE_DIAL, seed, workers);
    }

    @Override
    public String success() {
        return "are about as hard as asked";
    }

    @Override
    public long usualSteps() {
        return 2_500_000;
    }
}
