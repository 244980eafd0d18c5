package org.biomeforge.bench;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.biomeforge.adventure.Player;
import org.biomeforge.adventure.Quest;
import org.biomeforge.adventure.Solver;
import org.biomeforge.adventure.SolverSight;
import org.biomeforge.adventure.Staging;
import org.biomeforge.adventure.Trial;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.learned.Network;
import org.biomeforge.train.Syllabus;
import org.biomeforge.train.adversarial.Rivalry;
import org.biomeforge.train.adversarial.SolverLessons;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.wfc.Biomeforge;

/** Solvers that learned for as many steps on four kinds of level, on levels that none of them saw (Gisslén 2021). */
final class SolverSuite {
    private static final int SMALLEST = 15;
    private static final int SIDE = 24;
    private static final int FIXED_LEVELS = 10;
    private static final double FIXED_DIAL = 0.5;
    private static final double MOST_HAZARDS_A_CELL = 0.2;
    private static final int TEST_LEVELS = 300;
    private static final int PLAYS = 4;

    private final Engine engine = Biomeforge.load();
    private final Syllabus syllabus;
    private final long steps;
    private final Workers workers;

    private SolverSuite(String biome, long steps, Workers workers) {
        this.steps = steps;
        this.workers = workers;
        syllabus =
                Syllabus.of(engine, engine.biome("biomes/" + biome), SIDE, SIDE).downTo(SMALLEST, SMALLEST);
    }

    /** @param steps how many each Solver learns from, to the nearest round above */
    static void run(String biome, long steps, int runs) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            new SolverSuite(biome, steps, workers).compare(runs);
        }
    }

    private void compare(int runs) {
        Map<String, List<Player>> solvers = new LinkedHashMap<>();
        solvers.put("Fixed maps", train(runs, this::onFixedLevels));
        solvers.put("Rule-based maps", train(runs, seed -> alone(this::trainingLevel, seed)));
        solvers.put("A fixed dial", train(runs, seed -> against(draw -> FIXED_DIAL, seed)));
        solvers.put("The adversary", train(runs, seed -> against(Rivalry.WHOLE_DIAL, seed)));
        Engine shipped = DifficultySuite.withShippedPolicy(syllabus.biome().id());
        List<List<Quest>> tests = List.of(
                unseen(seed -> byRule(hardest(seed), seed)),
                unseen(seed -> Quest.of(shipped.generate(
                        hardest(seed).policy(DifficultySuite.POLICY).build()))),
                unseen(seed ->
                        Quest.of(engine.generate(hardest(seed).generator("bsp").build()))));
        Bench.row("| Trained on | Rule-based | Shipped Generator at 1 | bsp at 1 |");
        Bench.row("|---|--:|--:|--:|");
        solvers.forEach((name, trained) -> Bench.row(
                "| %s | %s |",
                name, tests.stream().map(test -> summary(trained, test)).collect(Collectors.joining(" | "))));
    }

    private static List<Player> train(int runs, LongFunction<Player> training) {
        return IntStream.rangeClosed(1, runs)
                .mapToObj(run -> training.apply(Seeds.of("comparison " + run)))
                .toList();
    }

    private Request.Builder hardest(long seed) {
        return Request.of(syllabus.biome()).size(SIDE, SIDE).difficulty(1).seed(Long.toString(seed));
    }

    /** The first numbered seeds whose levels can be finished. */
    private static List<Quest> unseen(LongFunction<Optional<Quest>> levels) {
        return LongStream.rangeClosed(1, 100L * TEST_LEVELS)
                .mapToObj(levels)
                .flatMap(Optional::stream)
                .filter(quest -> quest.safestWay().isPresent())
                .limit(TEST_LEVELS)
                .toList();
    }

    /** The heuristic's tiles, and hazards at random, at a density that is drawn for each map. */
    private Optional<Quest> byRule(Request.Builder request, long seed) {
        Random random = new Random(Seeds.at(seed, 1));
        double density = MOST_HAZARDS_A_CELL * random.nextDouble();
        return Staging.of(engine.generate(request.policy("heuristic").budget(0).build()), 0, seed, (seen, odds) -> {
                    int hazard = 1 + random.nextInt(Staging.ACTIONS - 1);
                    return random.nextDouble() < density && odds[hazard] > 0 ? hazard : 0;
                })
                .map(Staging::quest);
    }

    private Optional<Quest> trainingLevel(long seed) {
        return byRule(syllabus.map(seed), seed);
    }

    private Player onFixedLevels(long seed) {
        List<Optional<Quest>> few = LongStream.iterate(0, index -> index + 1)
                .mapToObj(index -> trainingLevel(Seeds.at(seed, index)))
                .filter(Optional::isPresent)
                .limit(FIXED_LEVELS)
                .toList();
        return alone(level -> few.get(Math.floorMod(level, FIXED_LEVELS)), seed);
    }

    private Player alone(LongFunction<Optional<Quest>> levels, long seed) {
        Learner learner = SolverLessons.learner(levels, seed, workers);
        for (long taken = 0; taken < steps; ) {
            taken += learner.learn(1 - (double) taken / steps).steps();
        }
        return new Solver(new Network(learner.policy(), SolverSight.SIZE, SolverSight.ACTIONS)::newRunner);
    }

    private Player against(DoubleUnaryOperator dial, long seed) {
        Rivalry rivalry = new Rivalry(syllabus, dial, seed, workers);
        while (rivalry.solverSteps() < steps) {
            rivalry.learn(1 - (double) rivalry.solverSteps() / steps);
        }
        return rivalry.solver();
    }

    /** The mean of the runs, with the worst and the best. */
    private static String summary(List<Player> solvers, List<Quest> test) {
        DoubleSummaryStatistics runs = solvers.stream()
                .mapToDouble(solver -> IntStream.range(0, test.size())
                        .mapToDouble(level -> 100
                                * Trial.of(test.get(level), solver, PLAYS, level)
                                        .success())
                        .average()
                        .orElseThrow())
                .summaryStatistics();
        return String.format(Locale.ROOT, "%.1f (%.1f-%.1f)", runs.getAverage(), runs.getMin(), runs.getMax());
    }
}
