package org.biomeforge.train;

import java.util.Optional;
import org.biomeforge.learned.Method;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** The method {@code tuned}: fixed weights, found by {@link WeightSearch}. */
record TunedCourse(Syllabus syllabus) implements Course {
    @Override
    public Method method() {
        return Method.TUNED;
    }

    @Override
    public Optional<String> caveat() {
        return syllabus.lackOfGoals();
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        return new WeightSearch(syllabus, seed, workers);
    }
}
