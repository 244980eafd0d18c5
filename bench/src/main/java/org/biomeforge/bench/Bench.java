package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.bench.steer.SteerSuite;
import org.biomeforge.wfc.Biomeforge;
import org.openjdk.jmh.runner.RunnerException;

/** Runs one suite and prints its table as Markdown. Run it from the repository's root. */
public final class Bench {
    private static final String USAGE =
            """
            Usage: java -jar bench/target/bench.jar SUITE
              peer TILESETS COMMAND...   against another solver, on the tilesets in a folder
              patterns SAMPLES COMMAND...  the same, on patterns learned from the pictures in a folder
              models EXAMPLES COMMAND... against another solver, on a folder of Merrell's 3D examples
              levels EXAMPLES            the cost of a stacked cell as maps grow; run with -Xmx512m
              import TILESET...          the pairs that import infers from pictures, against their author's
              hexes                      the cost of a hex against that of a square
              release ROOT BIOME SIDE... a shipped biome against that of an earlier build, whose repository is at ROOT
              cells BUNDLES [BIOME...]   the cost of a cell of each shipped biome; with BUNDLES/* on the class path
              policies BUNDLES BIOME...  likewise, their trained policies against the heuristic
              zones BIOME...             the cost of their zones
              shares                     how near `share` comes to its wishes
              threads BUNDLES ROUNDS SIDE BIOME...  large maps on one thread and on two, and the chunks of a world
              wcrl CORPUS STEPS          the twelve settings of WCRL, on a folder of Lode Runner levels
              scale TILESETS             the cost of a cell as maps grow, and whether large maps finish
              hard DATA FIRST SEEDS [NAME...]  how many seeds of bench/hard-requests.txt finish
              first-chunks DATA SEEDS    the time until a world of hard tiles has its first chunk
              growth BUNDLES [CASE...]   time and memory at ten and a hundred times the usual size; run with -Xmx512m
              generators                 the cost of a cell for perlin, cellular, bsp and review as maps grow
              goals BUNDLES BIOME...     how often default settings meet a biome's goals; with BUNDLES/* on the class path
              difficulty                 two players' success along the dial of the adversarial policies
              solvers BIOME STEPS RUNS   Solvers trained on four kinds of level, on levels that none saw
              courses FOLDER STEPS RUNS  the same for the platform and racing games; the runs are kept in the folder
              course-speed               the time to make a course
              steer POLICY targets BIOME...  hard targets; then 'draws', 'costs' or 'variety' in its place uses them
              steer POLICY validate TILESETS  draws and costs on the validation biomes
              steer POLICY tune TILESETS ROUNDS  the gains of the hand-written controller, on those
              edit                       the cost of a one-cell edit as maps grow
              play                       the cost of a move with line of sight
              matrix                     the candidates for training's matrix work; build with -Pblas
              cartpole                   PPO on CartPole-v1 with the reference settings
              training                   trained steps a second; run with --add-modules jdk.incubator.vector
              table BIOME...             the time until a move has reached eight players
              start OURS RELEASE         whole commands from two unpacked zips, and with a plugin
              command                    --count on one thread and on two
            """;

    private Bench() {}

    public static void main(String[] arguments)
            throws IOException, InterruptedException, RunnerException, ReflectiveOperationException {
        List<String> words = List.of(arguments);
        String suite = words.isEmpty() ? "" : words.get(0);
        if (suite.equals("peer") && words.size() >= 3) {
            PeerSuite.run(Path.of(words.get(1)), new Peer(words.subList(2, words.size())));
        } else if (suite.equals("patterns") && words.size() >= 3) {
            PeerSuite.runOnSamples(Path.of(words.get(1)), new Peer(words.subList(2, words.size())));
        } else if (suite.equals("models") && words.size() >= 3) {
            new ModelSuite().compare(Path.of(words.get(1)), new Peer(words.subList(2, words.size())));
        } else if (suite.equals("levels") && words.size() == 2) {
            new ModelSuite().scale(Path.of(words.get(1)));
        } else if (suite.equals("import") && words.size() >= 2) {
            ImportSuite.run(words.subList(1, words.size()));
        } else if (suite.equals("goals") && words.size() >= 3) {
            new GoalSuite(engineWith(words.get(1))).run(words.subList(2, words.size()));
        } else if (suite.equals("release") && words.size() >= 4) {
            ReleaseSuite.run(Path.of(words.get(1)), words.get(2), words.subList(3, words.size()));
        } else if (suite.equals("cells") && words.size() >= 2) {
            new CellSuite(engineWith(words.get(1))).timeBiomes(words.subList(2, words.size()));
        } else if (suite.equals("policies") && words.size() >= 3) {
            new CellSuite(engineWith(words.get(1))).timePolicies(words.subList(2, words.size()));
        } else if (suite.equals("growth") && words.size() >= 2) {
            new GrowthSuite(engineWith(words.get(1))).run(words.subList(2, words.size()));
        } else if (suite.equals("zones") && words.size() >= 2) {
            ZoneSuite.run(words.subList(1, words.size()));
        } else if (suite.equals("threads") && words.size() >= 5) {
            new ThreadSuite(engineWith(words.get(1)), Integer.parseInt(words.get(2)))
                    .run(Integer.parseInt(words.get(3)), words.subList(4, words.size()));
        } else if (suite.equals("wcrl") && words.size() == 3) {
            WcrlSuite.run(Path.of(words.get(1)), Long.parseLong(words.get(2)));
        } else if (suite.equals("scale") && words.size() == 2) {
            ScaleSuite.run(Path.of(words.get(1)));
        } else if (suite.equals("first-chunks") && words.size() == 3) {
            new HardSuite(Path.of(words.get(1))).timeFirstChunks(Integer.parseInt(words.get(2)));
        } else if (suite.equals("hard") && words.size() >= 4) {
            new HardSuite(Path.of(words.get(1)))
                    .run(
                            Integer.parseInt(words.get(2)),
                            Integer.parseInt(words.get(3)),
                            words.subList(4, words.size()));
        } else if (suite.equals("solvers") && words.size() == 4) {
            PlayerSuite.run(words.get(1), Long.parseLong(words.get(2)), Integer.parseInt(words.get(3)));
        } else if (suite.equals("steer") && words.size() >= 4) {
            SteerSuite.run(words.subList(1, words.size()));
        } else if (suite.equals("courses") && words.size() == 4) {
            new CourseSuite()
                    .compare(Path.of(words.get(1)), Long.parseLong(words.get(2)), Integer.parseInt(words.get(3)));
        } else if (suite.equals("start") && words.size() == 3) {
            CommandSuite.compareStart(Path.of(words.get(1)), Path.of(words.get(2)));
        } else if (suite.equals("table") && words.size() >= 2) {
            TableSuite.run(words.subList(1, words.size()));
        } else {
            runWithoutArguments(suite);
        }
    }

    private static void runWithoutArguments(String suite) throws IOException, InterruptedException, RunnerException {
        switch (suite) {
            case "play" -> PlaySuite.run();
            case "hexes" -> HexSuite.run();
            case "shares" -> ShareSuite.run();
            case "generators" -> GeneratorSuite.run();
            case "difficulty" -> DifficultySuite.run();
            case "course-speed" -> new CourseSuite().speed();
            case "edit" -> EditBenchmark.compareSizes();
            case "matrix" -> MatrixBenchmark.compareLibraries();
            case "cartpole" -> TrainingSuite.cartPole();
            case "training" -> TrainingSuite.speed();
            case "command" -> CommandSuite.compareThreads();
            default -> exitWithUsage();
        }
    }

    /** @param bundles the folder of the program's bundles, whose code must also be on the class path */
    private static Engine engineWith(String bundles) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(bundles))) {
            return Biomeforge.load(files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList());
        }
    }

    private static void exitWithUsage() {
        System.err.print(USAGE);
        System.exit(2);
    }

    /** The middle of the rounds that follow those of warming up. */
    static double median(double[] rounds, int warmUps) {
        return Arrays.stream(rounds).skip(warmUps).sorted().toArray()[(rounds.length - warmUps) / 2];
    }

    static void row(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
