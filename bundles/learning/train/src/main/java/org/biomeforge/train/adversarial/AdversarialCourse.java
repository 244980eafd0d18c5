package org.biomeforge.train.adversarial;

import org.biomeforge.api.error.InputException;
import org.biomeforge.learned.Method;
import org.biomeforge.train.Course;
import org.biomeforge.train.Syllabus;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** The method {@code adversarial}. */
public record AdversarialCourse(Syllabus syllabus) implements Course {
    /** @throws InputException if the biome's levels are not walked from a spawn to an exit */
    public AdversarialCourse {
        if (syllabus.biome().game().isPresent()) {
            throw new InputException("the method adversarial makes levels that are walked from a spawn to an exit, and "
                    + syllabus.biome().id() + " has its own game");
        }
    }

    @Override
    public Method method() {
        return Method.ADVERSARIAL;
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        return new Rivalry(syllabus, Rivalry.WHOLE_DIAL, seed, workers);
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
