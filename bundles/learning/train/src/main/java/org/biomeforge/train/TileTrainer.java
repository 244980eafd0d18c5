package org.biomeforge.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biomeforge.learned.TileFeatures;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;

/** The method {@code rl}: a step is a choice of the solver, and an episode a map. */
record TileTrainer(TrainingMaps maps) implements Trainer {
    private static final int UNTRAINED_MAPS = 200;

    /** Many maps a round, since a map's goals are judged only at its end. */
    private static final Hyperparameters SETTINGS =
            new Hyperparameters(16, 1024, 16, 2, 3e-3, 1, 0.95, 0.04, 32, true, 4);

    @Override
    public TrainingMethod method() {
        return TrainingMethod.RL;
    }

    @Override
    public Optional<String> caveat() {
        return maps.lackOfGoals();
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        TileVocabulary vocabulary = vocabulary();
        int tiles = vocabulary.names().size();
        VarietyReward variety =
                new VarietyReward(workers.map(UNTRAINED_MAPS, map -> untrainedShares(map, vocabulary)), tiles);
        Supplier<Environment> episodes = () -> Environment.ofEpisodes(agent -> play(agent, vocabulary, variety));
        return new Ppo(
                new EnvironmentSpec(TileFeatures.size(vocabulary), TileFeatures.totals(tiles), tiles, false, episodes),
                SETTINGS,
                seed,
                workers);
    }

    private double[] untrainedShares(int seed, TileVocabulary vocabulary) {
        List<TileFeatures> features = new ArrayList<>();
        maps.attempt(seed, setting -> {
            features.add(new TileFeatures(setting, vocabulary));
            return features.get(0)::look;
        });
        return IntStream.range(0, vocabulary.names().size())
                .mapToDouble(features.get(0)::share)
                .toArray();
    }

    /** Variety is paid as it is gained. E is taken by the cell, since whole it would swamp the goals. */
    private void play(Agent agent, TileVocabulary vocabulary, VarietyReward variety) {
        double[] paid = {0};
        MapOutcome outcome = maps.attempt(agent.random().nextLong(), setting -> {
            TileFeatures features = new TileFeatures(setting, vocabulary);
            return choice -> {
                float[] observation = features.look(choice);
                if (features.isOpen()) {
                    double earned = variety.of(features);
                    agent.reward(earned - paid[0]);
                    paid[0] = earned;
                    features.applyTile(choice, agent.choose(observation, features.odds()));
                }
            };
        });
        agent.reward(outcome.completeness()
                + outcome.coherence()
                + Math.max(-1, outcome.efficiency() / outcome.cells())
                + outcome.goalScore());
        agent.endEpisode(false, outcome.meetsAllGoals());
    }
}
