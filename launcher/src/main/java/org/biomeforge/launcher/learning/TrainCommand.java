package org.biomeforge.launcher.learning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Ids;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.launcher.courses.CourseTraining;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.matrix.Matrices;
import org.biomeforge.operations.MapSize;
import org.biomeforge.runtime.Lease;
import org.biomeforge.train.LearningCurve;
import org.biomeforge.train.Trainer;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.TrainingRun;
import org.biomeforge.train.TrainingTask;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.train.steer.SteerTrainer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code biomeforge train}. */
@Command(
        description =
                "Train a policy for a biome, or the agents of a course. Run it again to take up where it stopped.")
public final class TrainCommand extends Subcommand {

    private static final int MOST_SIDE = 64;
    private static final int MOST_CELLS = 16_384;

    @Option(
            names = "--biome",
            paramLabel = "ID|PATH",
            description =
                    "The biome, with its goals. Without it or --game, steer learns from nothing on generated biomes.")
    private @Nullable String biome;

    @Mixin
    private final CourseTraining course = new CourseTraining();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The policy's folder.")
    private String folder = "";

    @Option(
            names = "--method",
            paramLabel = "M",
            description =
                    "steer, for any goals; rl, rl-scalar or tuned, for the biome's goals; wcrl, pcgrl-narrow, pcgrl-turtle or pcgrl-wide, for its game; or adversarial, for a difficulty dial. If not given, that of its game, or else rl.")
    private @Nullable String method;

    @Option(
            names = "--collapsed",
            paramLabel = "F",
            description = "For wcrl: start from levels of which up to this fraction is already drawn.")
    private double collapsed;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "How many choices to learn from; by the method if not given.")
    private @Nullable Long steps;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long to train, in place of --steps. Such a run cannot be repeated exactly.")
    private @Nullable Double seconds;

    @Option(names = "--seed", paramLabel = "S", description = "Any text; 1 if not given.")
    private String seed = "1";

    @Option(
            names = "--size",
            paramLabel = "WxH[xL]",
            description = "The maps to learn on; the biome's own size if not given.")
    private @Nullable String size;

    @Option(
            names = "--smallest",
            paramLabel = "WxH[xL]",
            description = "Learn on maps of every size from this up to --size.")
    private @Nullable String smallest;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "The policy's id; METHOD-BIOME if not given, which --policy METHOD finds.")
    private @Nullable String id;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "One a core if not given. It does not change the result.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public int run(Session session) {
        Notation.checkThreads(threads);
        Terminal terminal = session.terminal();
        try (Lease lease = platform(session).lease();
                Workers workers = new Workers(threads)) {
            TrainingTask trainer = task(lease.engine());
            TrainingRun.Settings job = job(trainer);
            TrainingRun training = new TrainingRun(trainer, job, Notation.path(folder), workers);
            for (Path file : training.files()) {
                session.inputs().checkNotReplacedBy(file);
            }
            session.inputs().showWarnings();
            trainer.caveat().ifPresent(terminal::note);
            if (!Matrices.isVectorised() && !TrainingMethod.TUNED.id().equals(method)) {
                terminal.note(
                        "training is several times slower here, as Java has not loaded its module jdk.incubator.vector");
            }
            if (training.curve().steps() > 0) {
                terminal.note("resuming from step " + training.curve().steps());
            }
            training.run(() -> terminal.note(
                    String.format(Locale.ROOT, "%3.0f%%  %s", training.progress() * 100, status(training, trainer))));
            terminal.print(
                    "Trained " + Kind.POLICY.describe(job.id()) + " into " + folder + ": " + status(training, trainer));
            return ExitCode.DONE;
        } catch (IOException failure) {
            throw InputException.of("cannot write " + folder, failure);
        }
    }

    private TrainingTask task(Engine engine) {
        Optional<TrainingTask> forCourses = course.task(method);
        if (forCourses.isEmpty()) {
            return trainer(engine);
        }
        if (biome != null || size != null || smallest != null || collapsed != 0) {
            throw new InputException("--biome, --size, --smallest and --collapsed do not go with --game");
        }
        return forCourses.get();
    }

    private Trainer trainer(Engine engine) {
        if (biome != null) {
            TrainingMaps maps = maps(engine, engine.biome(biome));
            return Trainer.of(method == null ? Trainer.usualMethod(maps.biome()) : TrainingMethod.of(method), maps);
        }
        if (method == null || TrainingMethod.of(method) != TrainingMethod.STEER) {
            throw new InputException("give --biome or --game; only --method steer learns without either");
        }
        if (size != null || smallest != null || collapsed != 0) {
            throw new InputException("--size, --smallest and --collapsed go only with --biome");
        }
        return SteerTrainer.onGeneratedBiomes(engine);
    }

    private TrainingMaps maps(Engine engine, Biome chosen) {
        Extent largest = size == null ? chosen.extent() : MapSize.parse(size).on(chosen);
        Notation.checkRange("a side of --size", Math.max(largest.width(), largest.height()), 1, MOST_SIDE);
        Notation.checkRange("the cells of --size", largest.size(), 1, MOST_CELLS);
        return TrainingMaps.of(engine, chosen, largest)
                .collapsed(collapsed)
                .downTo(smallest == null ? largest : smallest(MapSize.parse(smallest), largest));
    }

    private static Extent smallest(MapSize given, Extent largest) {
        return new Extent(
                largest.topology(),
                given.width(),
                given.height(),
                given.levels().orElse(largest.levels()));
    }

    private TrainingRun.Settings job(TrainingTask trainer) {
        if (steps != null && seconds != null) {
            throw new InputException("give --steps or --seconds, not both");
        }
        if (steps != null && steps < 1 || seconds != null && !(seconds > 0 && Double.isFinite(seconds))) {
            throw new InputException(
                    steps != null
                            ? "--steps must be above 0, not " + steps
                            : "--seconds must be above 0, not " + seconds);
        }
        String name = Ids.check(id != null ? id : trainer.usualId());
        return seconds != null
                ? new TrainingRun.Settings(name, seed, 0, seconds)
                : new TrainingRun.Settings(name, seed, Objects.requireNonNullElse(steps, trainer.usualSteps()), 0);
    }

    private static String status(TrainingRun training, TrainingTask trainer) {
        LearningCurve curve = training.curve();
        return String.format(
                Locale.ROOT,
                "%,d steps, %,.0f a second; %.0f%% of recent %s %s",
                curve.steps(),
                curve.steps() / training.seconds(),
                curve.recentSuccess() * 100,
                trainer.episodes(),
                trainer.success());
    }
}
