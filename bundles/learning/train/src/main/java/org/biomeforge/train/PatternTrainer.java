package org.biomeforge.train;

import java.util.Arrays;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.PatternWeigher;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.learned.LevelFeatures;
import org.biomeforge.learned.PatternOutputs;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;

/** WCRL: making a game's levels, where a step picks a pattern, and an episode ends with the level or a contradiction. */
final class PatternTrainer implements Trainer {
    private static final double PLAYABLE_REWARD = 1.5;
    private static final double CONTRADICTION_COST = 1;

    /** With any discount, or less pay for staying near the patterns' own odds, it learns to end a level in few choices. */
    private static final Hyperparameters SETTINGS = new Hyperparameters(8, 512, 8, 2, 3e-3, 1, 0.95, 0.2, 32, false, 2);

    private final TrainingMaps maps;
    private final TileVocabulary vocabulary;
    private final int[][] terms;

    PatternTrainer(TrainingMaps maps) {
        this.maps = maps;
        vocabulary = TileVocabulary.withPatterns(maps.biome());
        terms = new PatternOutputs(vocabulary, maps.biome()).terms();
    }

    @Override
    public TrainingMethod method() {
        return TrainingMethod.WCRL;
    }

    @Override
    public TrainingMaps maps() {
        return maps;
    }

    @Override
    public TileVocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public String success() {
        return "are playable";
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        EnvironmentSpec spec = new EnvironmentSpec(
                LevelFeatures.size(vocabulary),
                LevelFeatures.TOTALS,
                PatternOutputs.count(vocabulary),
                terms,
                false,
                () -> Environment.ofEpisodes(this::play));
        return new Ppo(spec, SETTINGS, seed, workers);
    }

    private void play(Agent agent) {
        Engine engine = maps.engine();
        Episode episode = new Episode(agent, maps.collapsed() * agent.random().nextDouble());
        Request.Builder attempt = maps.map(agent.random().nextLong())
                .backtrack(false)
                .extraRules(plan -> plan.prefer(episode.begin(plan)));
        Optional<Verdict> verdict =
                MapOutcome.of(engine, attempt).map().flatMap(map -> engine.judge(map, maps.biome()));
        boolean playable = verdict.map(Verdict::isPlayable).orElse(false);
        verdict.ifPresent(episode::payFor);
        agent.reward(verdict.isEmpty() ? -CONTRADICTION_COST : playable ? PLAYABLE_REWARD : 0);
        agent.endEpisode(false, playable);
    }

    /** Pays the agent each change in the game's score. */
    private final class Episode {
        private final Agent agent;
        private final double drawnBefore;
        private final double[] odds = new double[terms.length];
        private double paid;

        Episode(Agent agent, double drawnBefore) {
            this.agent = agent;
            this.drawnBefore = drawnBefore;
        }

        PatternWeigher begin(Setting setting) {
            LevelFeatures features = new LevelFeatures(setting, vocabulary);
            return choice -> {
                if (features.decided() >= drawnBefore) {
                    float[] observation = features.look(choice);
                    payFor(features.verdict());
                    pick(choice, observation);
                }
            };
        }

        void payFor(Verdict verdict) {
            agent.reward(verdict.score() - paid);
            paid = verdict.score();
        }

        private void pick(Choice choice, float[] observation) {
            Arrays.fill(odds, 0);
            for (int option = 0; option < choice.options(); option++) {
                odds[choice.variant(option)] = Math.max(Double.MIN_NORMAL, choice.weight(option));
            }
            int pattern = agent.choose(observation, odds);
            for (int option = 0; option < choice.options(); option++) {
                choice.setWeight(option, choice.variant(option) == pattern ? 1 : 0);
            }
        }
    }
}
