package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.course.Agents;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.CourseMaker;
import org.biomeforge.course.CourseRequest;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Style;
import org.biomeforge.course.file.CourseWriter;
import org.biomeforge.course.train.CourseTask;
import org.biomeforge.course.train.Curriculum;
import org.biomeforge.course.train.DialStep;
import org.biomeforge.course.train.Score;
import org.biomeforge.course.train.ValidationTracks;
import org.biomeforge.learned.CoursePolicy;
import org.biomeforge.train.TrainingRun;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.wfc.Biomeforge;

/** ARLPCG's tables V to VII: Solvers that were trained on four kinds of track, on tracks that none of them saw. */
final class CourseSuite {
    /** The shipped pairs have the seed 1, and no Solver here shares it. */
    private static final int FIRST_SEED = 101;

    private static final int DIAL_COURSES = 200;
    private static final int TIMED_COURSES = 300;

    private final Engine engine = Biomeforge.load();

    /** Keeps each run in the folder, and trains only those that it does not find there. */
    void compare(Path folder, long steps, int runs) throws IOException {
        for (CourseGame game : CourseGame.values()) {
            Map<Curriculum, List<Agents>> solvers = new EnumMap<>(Curriculum.class);
            Bench.row("%n| %s: trained on | Success | Tracks ever finished | Each run |", game.id());
            Bench.row("|---|--:|--:|---|");
            for (Curriculum curriculum : Curriculum.values()) {
                solvers.put(
                        curriculum,
                        trainAndScore(new CourseTask(Physics.usual(game), curriculum), folder, steps, runs));
            }
            dial(shipped(game), solvers);
        }
    }

    private Agents shipped(CourseGame game) {
        return read(Path.of("policies", Agents.usualId(game)));
    }

    private Agents read(Path policy) {
        return Agents.of(engine.policy(policy).adapt(CoursePolicy.class).orElseThrow());
    }

    private List<Agents> trainAndScore(CourseTask task, Path folder, long steps, int runs) throws IOException {
        List<Agents> trained = new ArrayList<>();

        for (int seed = FIRST_SEED; seed < FIRST_SEED + runs; seed++) {
            String id = task.physics().game().id() + "-" + task.curriculum().id() + "-" + seed;
            try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
                TrainingRun.Settings job = new TrainingRun.Settings(id, Integer.toString(seed), steps, 0);
                new TrainingRun(task, job, folder.resolve(id), workers).run(() -> {});
            }
            trained.add(read(folder.resolve(id)));
        }
        List<Score> scores = trained.stream()
                .map(agents -> Score.of(ValidationTracks.of(task.physics()).values(), agents, ValidationTracks.RUNS))
                .toList();
        double[] successes = scores.stream().mapToDouble(Score::success).toArray();
        Bench.row(
                "| %s | %s | %.2f | %s |",
                task.curriculum().id(),
                meanAndSpread(successes),
                scores.stream().mapToDouble(Score::solved).average().orElse(0),
                Arrays.stream(successes)
                        .mapToObj(success -> String.format(Locale.ROOT, "%.2f", success))
                        .collect(Collectors.joining(", ")));
        return trained;
    }

    private static void dial(Agents maker, Map<Curriculum, List<Agents>> solvers) {
        Bench.row(
                "%n| Difficulty | %s |",
                solvers.keySet().stream().map(Curriculum::id).collect(Collectors.joining(" | ")));
        Bench.row("|--:|--:|--:|--:|--:|");
        List<String> seeds = IntStream.rangeClosed(1, DIAL_COURSES)
                .mapToObj(Integer::toString)
                .toList();
        for (double difficulty : DialStep.DIFFICULTIES) {
            DialStep step = DialStep.of(maker, difficulty, Style.PLAIN, seeds);
            String cells = solvers.values().stream()
                    .map(group -> meanAndSpread(group.stream()
                            .mapToDouble(agents -> step.playedBy(agents, 1).success())
                            .toArray()))
                    .collect(Collectors.joining(" | "));
            Bench.row("| %.2f | %s |", difficulty, cells);
        }
    }

    /** With the sample's standard deviation. */
    private static String meanAndSpread(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return String.format(Locale.ROOT, "%.3f ± %.3f", mean, Math.sqrt(squares / Math.max(1, values.length - 1)));
    }

    /** The time to lay a course, have the Solver finish it, and make its JSON. The first pass only warms up. */
    void speed() {
        Bench.row("| Game | Difficulty | Median, ms | Slowest, ms |");
        Bench.row("|---|--:|--:|--:|");
        for (CourseGame game : CourseGame.values()) {
            CourseMaker maker = new CourseMaker(shipped(game));
            time(maker, 0.5);
            for (double difficulty : new double[] {0, 1}) {
                double[] millis = time(maker, difficulty);
                Bench.row(
                        "| %s | %.0f | %.1f | %.1f |",
                        game.id(), difficulty, millis[millis.length / 2], millis[millis.length - 1]);
            }
        }
    }

    private static double[] time(CourseMaker maker, double difficulty) {
        return IntStream.rangeClosed(1, TIMED_COURSES)
                .mapToDouble(seed -> {
                    long start = System.nanoTime();
                    CourseWriter.toJson(maker.make(CourseRequest.of(Integer.toString(seed), difficulty, Style.PLAIN)));
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray();
    }
}
