package org.biomeforge.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.map.Extent;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.train.Trainer;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.wfc.Biomeforge;
import org.openjdk.jmh.runner.RunnerException;

/** That PPO learns a known task as the reference does, and how fast it learns ours. */
final class TrainingSuite {
    private static final int CART_POLE_STEPS = 500_000;
    private static final int WARM_UP_ROUNDS = 20;
    private static final int TIMED_ROUNDS = 25;

    private TrainingSuite() {}

    static void cartPole() {
        Bench.row("| Seed | Mean return of the last 100 episodes |%n|---|--:|");
        for (int seed = 1; seed <= 3; seed++) {
            List<Learner.Round> rounds = new ArrayList<>();
            try (Workers workers = new Workers(1)) {
                Ppo ppo = new Ppo(
                        new EnvironmentSpec(4, 4, 2, false, CartPole::new), Hyperparameters.REFERENCE, seed, workers);
                for (long steps = 0;
                        steps < CART_POLE_STEPS;
                        steps += rounds.get(0).steps()) {
                    rounds.add(0, ppo.learn(1 - (double) steps / CART_POLE_STEPS));
                }
            }
            double reward = 0;
            int episodes = 0;
            for (int round = 0; episodes < 100; round++) {
                reward += rounds.get(round).reward();
                episodes += rounds.get(round).episodes();
            }
            Bench.row("| %d | %.1f |", seed, reward / episodes);
        }
    }

    static void speed() throws RunnerException {
        int cores = Runtime.getRuntime().availableProcessors();
        double peak = MatrixBenchmark.gigaflops(MatrixBenchmark.CHOSEN) * cores;
        Bench.row(
                "| Biome | Trained steps a second | Time in updates | Update's GFLOP/s | Of the peak of %.0f |%n|---|--:|--:|--:|--:|",
                peak);
        Engine engine = Biomeforge.load();
        for (String biome : List.of("city", "desert", "forest")) {
            try (Workers workers = new Workers(cores)) {
                Ppo ppo = (Ppo) Trainer.of(
                                TrainingMethod.RL,
                                TrainingMaps.of(engine, engine.biome("biomes/" + biome), Extent.square(15, 15)))
                        .learner(1, workers);
                IntStream.range(0, WARM_UP_ROUNDS).forEach(round -> ppo.learn(1));
                double warmUpdates = ppo.updateSeconds();
                long start = System.nanoTime();
                long steps = IntStream.range(0, TIMED_ROUNDS)
                        .mapToLong(round -> ppo.learn(1).steps())
                        .sum();
                double seconds = (System.nanoTime() - start) / 1e9;
                double updates = ppo.updateSeconds() - warmUpdates;
                double rate = steps * ppo.operationsPerStep() / updates / 1e9;
                Bench.row(
                        "| %s | %,.0f | %.0f%% | %.1f | %.0f%% |",
                        biome, steps / seconds, 100 * updates / seconds, rate, 100 * rate / peak);
            }
        }
    }
}
