package org.biomeforge.train;

import java.util.Optional;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** What a {@link TrainingRun} is to learn, and how to speak of it. */
public interface TrainingTask {
    Learner learner(long seed, Workers workers);

    /** Differs whenever anything does that training depends on, apart from the seed. */
    String identity();

    /** The method and what it learns on, for a heading. */
    String title();

    /** What its episodes are, in the plural. */
    String episodes();

    /** What the episodes that count as successes do, to follow {@link #episodes}. */
    String success();

    /** The policy's id when nobody says. */
    String usualId();

    /** How long to train when nobody says. */
    long usualSteps();

    /** What a user should know before the run starts. */
    default Optional<String> caveat() {
        return Optional.empty();
    }

    /** The text of the policy's policy.yaml. */
    String describe(TrainingRun.Settings job, LearningCurve curve, byte[] weights);
}
