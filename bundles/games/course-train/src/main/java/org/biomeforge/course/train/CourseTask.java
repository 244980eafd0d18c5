package org.biomeforge.course.train;

import java.util.StringJoiner;
import org.biomeforge.api.Ids;
import org.biomeforge.course.Agents;
import org.biomeforge.course.Decimals;
import org.biomeforge.course.Physics;
import org.biomeforge.learned.CoursePolicy;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.train.LearningCurve;
import org.biomeforge.train.PolicyFiles;
import org.biomeforge.train.TrainingRun;
import org.biomeforge.train.TrainingTask;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** Learning to play a game's courses, and with the adversarial curriculum to lay them too. */
public record CourseTask(Physics physics, Curriculum curriculum) implements TrainingTask {
    private static final long USUAL_STEPS = 4_000_000;

    @Override
    public Learner learner(long seed, Workers workers) {
        return new PairLearner(physics, curriculum, seed, workers);
    }

    @Override
    public String identity() {
        return title() + (physics.changed().isEmpty() ? "" : " " + physics.values());
    }

    @Override
    public String title() {
        return curriculum.id() + " on the " + physics.game().id() + " game";
    }

    @Override
    public String episodes() {
        return "runs";
    }

    @Override
    public String success() {
        return "are finished";
    }

    /** Only a pair takes the id of the shipped policy, and so replaces it when it is installed. */
    @Override
    public String usualId() {
        String id = Agents.usualId(physics.game());
        return curriculum == Curriculum.ADVERSARIAL ? id : Ids.of(id, curriculum.id());
    }

    @Override
    public long usualSteps() {
        return USUAL_STEPS;
    }

    @Override
    public String describe(TrainingRun.Settings job, LearningCurve curve, byte[] weights) {
        StringJoiner yaml = new StringJoiner("\n", "", "\n")
                .add("format: 1")
                .add("id: " + PolicyFiles.text(job.id()))
                .add("method: " + CoursePolicy.METHOD)
                .add("observation: " + CoursePolicy.OBSERVATION)
                .add("game: " + physics.game().id())
                .add("weights: " + PolicyFiles.WEIGHTS)
                .add("crc32: \"" + Safetensors.checksum(weights) + "\"")
                .add("physics:");
        physics.values().forEach((name, value) -> yaml.add("  " + name + ": " + Decimals.text(value)));
        return yaml.add("training:")
                .add("  method: " + curriculum.id())
                .add("  seed: " + PolicyFiles.text(job.seed()))
                .add(job.steps() > 0 ? "  steps: " + job.steps() : "  seconds: " + job.seconds())
                .add("  stepsTaken: " + curve.steps())
                .add("  runs: " + curve.episodes())
                .toString();
    }
}
