package org.biomeforge.launcher.courses;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.course.Agents;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.CourseMaker;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.Playtest;
import org.biomeforge.course.file.CourseReader;
import org.biomeforge.input.UserFiles;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.PolicyArgument;
import org.biomeforge.launcher.cli.SeedSeries;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.operations.RandomSeeds;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code biomeforge course}. */
@Command(description = "Make a course for a platform or racing game, or play-test your own.")
public final class CourseCommand extends Subcommand {
    private static final int MOST_COURSES = 1_000_000;
    private static final int MOST_RUNS = 10_000;
    private static final int USUAL_TEST_RUNS = 100;
    private static final int USUAL_MEASURED_COURSES = 200;
    private static final int USUAL_MEASURED_RUNS = 5;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--game", paramLabel = "GAME", order = 1, description = "platform or racing.")
    private @Nullable String game;

    @Mixin
    private final ShapeOptions shape = new ShapeOptions();

    @Option(
            names = "--seed",
            paramLabel = "S",
            order = 10,
            description = "Any text. If not given, one is chosen and printed; for --test and --evaluate it is 1.")
    private @Nullable String seed;

    @Option(names = "--count", paramLabel = "N", order = 11, description = "Make N courses, from the seeds S, S+1, ...")
    private @Nullable Integer count;

    @Option(
            names = "--policy",
            paramLabel = "ID|PATH",
            order = 12,
            description = "The Generator and Solver, with their physics; course-GAME if not given.")
    private @Nullable String policy;

    @Mixin
    private final CourseOutputs outputs = new CourseOutputs();

    @Option(
            names = "--test",
            paramLabel = "FILE",
            order = 30,
            description = "Play-test a course's JSON, and name the segments where runs fail.")
    private @Nullable String tested;

    @Option(
            names = "--evaluate",
            order = 31,
            description =
                    "Measure the policy along its dial, on 200 courses a step or --count, and on the validation tracks.")
    private boolean evaluate;

    @Option(
            names = "--solver",
            paramLabel = "ID|PATH",
            order = 32,
            description = "For --evaluate: another policy whose Solver plays the same courses. May repeat.")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--runs",
            paramLabel = "N",
            order = 33,
            description = "Runs of each course; 100 for --test and 5 for --evaluate if not given.")
    private @Nullable Integer runs;

    @Option(names = "--json", order = 34, description = "Print the report of --test as JSON.")
    private boolean json;

    @Override
    public int run(Session session) {
        if (count != null) {
            Notation.checkRange("--count", count, 1, MOST_COURSES);
        }
        if (runs != null) {
            Notation.checkRange("--runs", runs, 1, MOST_RUNS);
        }
        if (tested != null) {
            refuse(
                    "does not go with --test",
                    "--evaluate",
                    "--solver",
                    "--count",
                    "--difficulty",
                    "--to",
                    "--obstacle",
                    "--style");
            return test(tested, session);
        }
        if (game == null) {
            throw new InputException("give --game platform or --game racing, or --test with a course's file");
        }
        refuse("goes only with --test", "--json");
        if (evaluate) {
            refuse("does not go with --evaluate", "--output", "--difficulty", "--to", "--obstacle");
            return evaluate(CourseGame.of(game), session);
        }
        refuse("goes only with --evaluate", "--solver");
        refuse("goes only with --test or --evaluate", "--runs");
        return make(CourseGame.of(game), session);
    }

    private void refuse(String reason, String... options) {
        for (String option : options) {
            if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
                throw new InputException(option + " " + reason);
            }
        }
    }

    private Agents agents(@Nullable String idOrPath, CourseGame played, Platform platform) {
        String id = idOrPath == null ? Agents.usualId(played) : PolicyArgument.resolve(idOrPath, platform);
        try (Lease lease = platform.lease()) {
            notePlugin(Kind.POLICY, id, lease.engine());
            return Agents.find(lease.engine().catalog(), id, played);
        }
    }

    private int make(CourseGame played, Session session) {
        Terminal terminal = session.terminal();
        SeedSeries seeds = new SeedSeries(seed != null ? seed : RandomSeeds.number(), count != null ? count : 1);
        CourseMaker maker = new CourseMaker(agents(policy, played, platform(session)));
        outputs.check(seeds.first(), seeds.count() > 1, session.inputs());
        if (seed == null) {
            terminal.note("seed " + seeds.first());
        }
        int status = ExitCode.DONE;
        for (int index = 0; index < seeds.count(); index++) {
            String prefix = seeds.count() > 1 ? "seed " + seeds.at(index) + ": " : "";
            try {
                PlayedCourse made = maker.make(shape.request(seeds.at(index)));
                outputs.write(made, seeds.at(index), session);
                if (outputs.namesOnlyFiles()) {
                    terminal.print(prefix + made.summary());
                } else if (outputs.isEmpty()) {
                    CourseOutputs.print(made, terminal);
                }
            } catch (NoMapException missed) {
                terminal.complain(prefix + missed.getMessage());
                status = ExitCode.NO_MAP;
            }
        }
        return status;
    }

    private int test(String file, Session session) {
        CourseReader reader = new CourseReader(file, UserFiles.read(Notation.path(file)));
        if (game != null && CourseGame.of(game) != reader.game()) {
            throw new InputException(
                    file + " is a course of the " + reader.game().id() + " game; leave out --game");
        }
        Agents agents = agents(policy, reader.game(), platform(session));
        Course course = reader.read(agents.physics());
        String chance = Objects.requireNonNullElse(seed, "1");
        outputs.check(chance, false, session.inputs());
        session.inputs().showWarnings();
        Playtest playtest = new Playtest(course, agents, Objects.requireNonNullElse(runs, USUAL_TEST_RUNS), chance);
        outputs.write(playtest.best(), chance, session);
        session.terminal().print(json ? PlaytestReport.json(playtest) : PlaytestReport.text(playtest));
        return playtest.finished() > 0 ? ExitCode.DONE : ExitCode.NO_MAP;
    }

    private int evaluate(CourseGame played, Session session) {
        Platform platform = platform(session);
        List<Agents> players = new ArrayList<>(List.of(agents(policy, played, platform)));
        solvers.forEach(other -> players.add(agents(other, played, platform)));
        SeedSeries seeds = new SeedSeries(
                Objects.requireNonNullElse(seed, "1"), Objects.requireNonNullElse(count, USUAL_MEASURED_COURSES));
        EvaluationReport report = new EvaluationReport(players, Objects.requireNonNullElse(runs, USUAL_MEASURED_RUNS));
        if (players.get(0).generator().isPresent()) {
            session.terminal().print(report.dial(shape.style(), seeds) + "\n");
        }
        session.terminal().print(report.validation());
        return ExitCode.DONE;
    }
}
