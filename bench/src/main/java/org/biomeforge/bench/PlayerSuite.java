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
import org.biomeforge.adventure.LearnedPlayer;
import org.biomeforge.adventure.PlayResults;
import org.biomeforge.adventure.Player;
import org.biomeforge.adventure.PlayerFeatures;
import org.biomeforge.adventure.Quest;
import org.biomeforge.adventure.QuestBuilder;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.learned.NeuralNetwork;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.adversarial.AdversarialLearner;
import org.biomeforge.train.adversarial.PlayerTraining;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.wfc.Biomeforge;

/** Solvers that learned for as many steps on four kinds of level, on levels that none of them saw (Gisslén 2021). */
final class PlayerSuite {
    private static final int SMALLEST = 15;
    private static final int SIDE = 24;
    private static final int FIXED_LEVELS = 10;
    private static final double FIXED_DIAL = 0.5;
    private static final double MOST_HAZARDS_A_CELL = 0.2;
    private static final int TEST_LEVELS = 300;
    private static final int PLAYS = 4;

    private final Engine engine = Biomeforge.load();
    private final TrainingMaps maps;
    private final long steps;
    private final Workers workers;

    private PlayerSuite(String biome, long steps, Workers workers) {
        this.steps = steps;
        this.workers = workers;
        maps = TrainingMaps.of(engine, engine.biome("biomes/" + biome), Extent.square(SIDE, SIDE))
                .downTo(Extent.square(SMALLEST, SMALLEST));
    }

    /** @param steps how many each Solver learns from, to the nearest round above */
    static void run(String biome, long steps, int runs) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            new PlayerSuite(biome, steps, workers).compare(runs);
        }
    }

    private void compare(int runs) {
        Map<String, List<Player>> solvers = new LinkedHashMap<>();
        solvers.put("Fixed maps", train(runs, this::onFixedLevels));
        solvers.put("Rule-based maps", train(runs, seed -> alone(this::trainingLevel, seed)));
        solvers.put("A fixed dial", train(runs, seed -> against(draw -> FIXED_DIAL, seed)));
        solvers.put("The adversary", train(runs, seed -> against(AdversarialLearner.WHOLE_DIAL, seed)));
        Engine shipped = DifficultySuite.withShippedPolicy(maps.biome().id());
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
        return Request.of(maps.biome()).size(SIDE, SIDE).difficulty(1).seed(Long.toString(seed));
    }

    /** The first numbered seeds whose levels can be finished. */
    private static List<Quest> unseen(LongFunction<Optional<Quest>> levels) {
        return LongStream.rangeClosed(1, 100L * TEST_LEVELS)
                .mapToObj(levels)
                .flatMap(Optional::stream)
                .filter(quest -> quest.safestRoute().isPresent())
                .limit(TEST_LEVELS)
                .toList();
    }

    /** The heuristic's tiles, and hazards at random, at a density that is drawn for each map. */
    private Optional<Quest> byRule(Request.Builder request, long seed) {
        Random random = new Random(Seeds.at(seed, 1));
        double density = MOST_HAZARDS_A_CELL * random.nextDouble();
        return QuestBuilder.of(
                        engine.generate(request.policy("heuristic").budget(0).build()), 0, seed, (seen, odds) -> {
                            int hazard = 1 + random.nextInt(QuestBuilder.ACTIONS - 1);
                            return random.nextDouble() < density && odds[hazard] > 0 ? hazard : 0;
                        })
                .map(QuestBuilder::quest);
    }

    private Optional<Quest> trainingLevel(long seed) {
        return byRule(maps.map(seed), seed);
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
        Learner learner = PlayerTraining.learner(levels, seed, workers);
        for (long taken = 0; taken < steps; ) {
            taken += learner.learn(1 - (double) taken / steps).steps();
        }
        return new LearnedPlayer(
                new NeuralNetwork(learner.policy(), PlayerFeatures.SIZE, PlayerFeatures.ACTIONS)::newRunner);
    }

    private Player against(DoubleUnaryOperator dial, long seed) {
        AdversarialLearner learner = new AdversarialLearner(maps, dial, seed, workers);
        while (learner.solverSteps() < steps) {
            learner.learn(1 - (double) learner.solverSteps() / steps);
        }
        return learner.solver();
    }

    /** The mean of the runs, with the worst and the best. */
    private static String summary(List<Player> solvers, List<Quest> test) {
        DoubleSummaryStatistics runs = solvers.stream()
                .mapToDouble(solver -> IntStream.range(0, test.size())
                        .mapToDouble(level -> 100
                                * PlayResults.of(test.get(level), solver, PLAYS, level)
                                        .success())
                        .average()
                        .orElseThrow())
                .summaryStatistics();
        return String.format(Locale.ROOT, "%.1f (%.1f-%.1f)", runs.getAverage(), runs.getMin(), runs.getMax());
    }
}
