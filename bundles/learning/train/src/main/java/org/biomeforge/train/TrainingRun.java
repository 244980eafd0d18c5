package org.biomeforge.train;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** One run of training into a folder. It keeps a checkpoint there, and takes up from it if the run is the same. */
public final class TrainingRun {
    /** A run ends after a number of steps, or else of seconds. Only the first can be repeated exactly. */
    public record Settings(String id, String seed, long steps, double seconds) {}

    private static final String CHECKPOINT = ".checkpoint";
    private static final String CURVE_TABLE = "curve.csv";
    private static final String CURVE_PICTURE = "curve.png";
    private static final double SECONDS_BETWEEN_CHECKPOINTS = 2;

    private final TrainingTask task;
    private final Settings job;
    private final Path folder;
    private final Learner learner;
    private LearningCurve curve = new LearningCurve();
    private double seconds;

    /** @throws InputException if the folder holds another run's work */
    public TrainingRun(TrainingTask task, Settings job, Path folder, Workers workers) throws IOException {
        this.task = task;
        this.job = job;
        this.folder = folder;
        learner = task.learner(Seeds.of(job.seed), workers);
        if (Files.exists(folder.resolve(CHECKPOINT))) {
            resume();
        } else if (Files.exists(folder.resolve(PolicyFiles.YAML))
                || Files.exists(folder.resolve(PolicyFiles.WEIGHTS))) {
            throw new InputException(folder + " holds a policy and no checkpoint to go on from; choose a new folder");
        }
    }

    private String identity() {
        return task.identity() + " with seed " + job.seed;
    }

    private void resume() throws IOException {
        Path file = folder.resolve(CHECKPOINT);
        String found;
        try {
            Safetensors state = Safetensors.read(Files.readAllBytes(file));
            found = state.metadata().getOrDefault("run", "");
            if (found.equals(identity())) {
                curve = LearningCurve.parse(state.metadata().getOrDefault("curve", ""));
                seconds = Double.parseDouble(state.metadata().getOrDefault("seconds", "0"));
                learner.restore(state, curve.rounds());
                return;
            }
        } catch (InputException | NumberFormatException | IndexOutOfBoundsException damaged) {
            throw new InputException(file + " is damaged (" + damaged.getMessage() + "); choose a new folder");
        }
        throw new InputException(
                folder + " holds a run of " + found + ", and this is " + identity() + "; choose a new folder");
    }

    /** Those that it writes, apart from its checkpoint. */
    public List<Path> files() {
        return Stream.of(PolicyFiles.YAML, PolicyFiles.WEIGHTS, CURVE_TABLE, CURVE_PICTURE)
                .map(folder::resolve)
                .toList();
    }

    public LearningCurve curve() {
        return curve;
    }

    public double seconds() {
        return seconds;
    }

    /** From 0 to 1. */
    public double progress() {
        return Math.min(1, job.steps > 0 ? (double) curve.steps() / job.steps : seconds / job.seconds);
    }

    /** Trains to the end, calling back after each checkpoint, and writes the policy and its curve. */
    public void run(Runnable checkpointed) throws IOException {
        double saved = seconds;
        while (progress() < 1) {
            long start = System.nanoTime();
            curve.add(learner.learn(1 - progress()));
            seconds += (System.nanoTime() - start) / 1e9;
            if (seconds - saved >= SECONDS_BETWEEN_CHECKPOINTS && progress() < 1) {
                saved = seconds;
                save();
                checkpointed.run();
            }
        }
        learner.finish();
        save();
        String title = job.id + ": " + task.title();
        AtomicFile.write(
                folder.resolve(CURVE_PICTURE), curve.draw(title, task.episodes() + " that " + task.success())::writeTo);
    }

    /** The checkpoint goes first: from it the rest can be written again. */
    private void save() throws IOException {
        Files.createDirectories(folder);
        String csv = curve.toCsv(task.episodes());
        write(
                CHECKPOINT,
                new Safetensors(
                                learner.save(),
                                Map.of("run", identity(), "curve", csv, "seconds", Double.toString(seconds)))
                        .toBytes());
        byte[] weights = learner.policy().toBytes();
        write(PolicyFiles.WEIGHTS, weights);
        write(PolicyFiles.YAML, task.describe(job, curve, weights).getBytes(StandardCharsets.UTF_8));
        write(CURVE_TABLE, csv.getBytes(StandardCharsets.UTF_8));
    }

    private void write(String name, byte[] bytes) {
        AtomicFile.write(folder.resolve(name), out -> out.write(bytes));
    }
}
