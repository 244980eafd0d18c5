package org.biomeforge.train.ppo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.learned.NeuralNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PpoTest {
    private static final Hyperparameters QUICK = new Hyperparameters(2, 128, 2, 4, 3e-3, 0.9, 0.8, 0.02, 32, false, 0);
    private static final double[] ODDS = {1, 0, 2.5, 0.3};

    /** Episodes of some steps with random observations, rewarded by a function of the first input and the action. */
    private static EnvironmentSpec spec(boolean continuous, int length, boolean truncated) {
        return new EnvironmentSpec(5, 3, continuous ? 2 : ODDS.length, continuous, () -> new Environment() {
            private final float[] seen = new float[5];
            private int steps;

            @Override
            public void advance(Agent agent) {
                IntStream.range(0, seen.length)
                        .forEach(i -> seen[i] = (float) agent.random().nextGaussian());
                double reward;
                if (continuous) {
                    reward = -Math.abs(agent.act(seen)[0] - seen[0]);
                } else {
                    int action = agent.choose(seen, ODDS);
                    assertThat(action).isNotEqualTo(1);
                    reward = action == (seen[0] > 0 ? 0 : 3) ? 1 : 0;
                }
                agent.reward(reward);
                if (++steps % length == 0) {
                    agent.endEpisode(truncated, reward > -0.5);
                }
            }

            @Override
            public float[] observe() {
                return seen;
            }
        });
    }

    /** Three sites with two actions each. The first action of the site with the highest first input pays. */
    private static EnvironmentSpec bestOfSites() {
        return EnvironmentSpec.ofSites(
                3,
                5,
                3,
                2,
                () -> Environment.ofEpisodes(agent -> {
                    float[] seen = new float[15];
                    IntStream.range(0, seen.length)
                            .forEach(i -> seen[i] = (float) agent.random().nextGaussian());
                    int action = agent.choose(seen, new double[] {1, 1, 1, 1, 1, 1});
                    boolean best =
                            action % 2 == 0 && seen[action / 2 * 5] == Math.max(seen[0], Math.max(seen[5], seen[10]));
                    agent.reward(best ? 1 : 0);
                    agent.endEpisode(false, best);
                }));
    }

    private static EnvironmentSpec spec(String kind, int length) {
        return kind.equals("sites") ? bestOfSites() : spec(kind.equals("continuous"), length, false);
    }

    private static List<Transition> collect(ActorCritic model, GradientWorker worker, int steps) {
        List<Transition> samples =
                new Rollout(model).collect(new NeuralNetwork(model.exportActor(), 5, model.spec.outputs()), 1, steps);
        worker.estimateAdvantages(samples);
        return samples;
    }

    @ParameterizedTest
    @ValueSource(strings = {"masked", "continuous", "sites"})
    void gradientsMatchFiniteDifferences(String kind) {
        Random random = new Random(3);
        ActorCritic model = new ActorCritic(spec(kind, 7), 32, random);
        GradientWorker worker = new GradientWorker(model, QUICK);
        List<Transition> samples = collect(model, worker, 70);
        // Moved from the policy that played, so that ratios differ from 1 and some are clipped.
        model.parameters().forEach(array -> IntStream.range(0, array.length)
                .forEach(i -> array[i] += (float) (random.nextGaussian() * 0.04)));
        model.refresh();
        GradientWorker.Minibatch batch = GradientWorker.Minibatch.of(samples);
        worker.differentiate(samples, batch);
        List<float[]> gradient = worker.gradient.stream().map(float[]::clone).toList();
        for (int array = 0; array < gradient.size(); array++) {
            float[] values = model.parameters().get(array);
            double error = 0;
            double size = 0;
            for (int i = 0; i < values.length; i += values.length > 100 ? 13 : 1) {
                float original = values[i];
                values[i] = original + 2e-4f;
                double above = worker.differentiate(samples, batch);
                values[i] = original - 2e-4f;
                double numeric = (above - worker.differentiate(samples, batch)) / 4e-4;
                values[i] = original;
                error += Math.abs(numeric - gradient.get(array)[i]);
                size += Math.abs(numeric);
            }
            assertThat(error).as("array " + array).isLessThanOrEqualTo(0.02 * size);
            assertThat(size > 0).isEqualTo(values.length > 0);
        }
    }

    @Test
    void theRatioIsOneOnTheFirstMinibatchThoughPlayUsesOtherCode() {
        Random random = new Random(1);
        ActorCritic model = new ActorCritic(spec(false, 5, false), 32, random);
        model.actor.initialise(random, 1);
        Arrays.fill(model.mean, 0.3f);
        Arrays.fill(model.scale, 2);
        Distribution distribution = Distribution.of(model);
        for (Transition sample : collect(model, new GradientWorker(model, QUICK), 20)) {
            distribution.load(
                    new Backpropagation(
                                    model.actor,
                                    Arrays.copyOf(sample.observation, 5 * Backpropagation.ROWS),
                                    Backpropagation.ROWS)
                            .forward(1),
                    sample);
            assertThat(distribution.logProbability()).isCloseTo(sample.logProbability, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void advantagesStopAtAnEpisodesEndAndBootstrapOnlyIfItWasTruncated(boolean truncated) {
        ActorCritic model = new ActorCritic(spec(true, 2, truncated), 32, new Random(1));
        List<Transition> samples = collect(model, new GradientWorker(model, QUICK), 3);
        Transition first = samples.get(0);
        Transition last = samples.get(1);
        assertThat(last.advantage)
                .isCloseTo(last.reward + (truncated ? 0.9 * last.value : 0) - last.value, within(1e-9));
        assertThat(first.advantage)
                .isCloseTo(first.reward + 0.9 * last.value - first.value + 0.9 * 0.8 * last.advantage, within(1e-9));
        assertThat(samples.get(samples.size() - 1).bootstrap)
                .as("the paused episode")
                .isTrue();
    }

    @Test
    void aDelayDiscountsWhatFollowsIt() {
        EnvironmentSpec spec = new EnvironmentSpec(
                5,
                3,
                2,
                false,
                () -> Environment.ofEpisodes(agent -> {
                    agent.choose(new float[] {1, 0, 0, 0, 0}, new double[] {1, 1});
                    agent.delay(0.5);
                    agent.choose(new float[] {0, 1, 0, 0, 0}, new double[] {1, 1});
                    agent.reward(1);
                    agent.endEpisode(false, true);
                }));
        ActorCritic model = new ActorCritic(spec, 32, new Random(1));
        List<Transition> samples = collect(model, new GradientWorker(model, QUICK), 2);
        double later = samples.get(1).value + 0.8 * samples.get(1).advantage;
        assertThat(samples.get(0).advantage).isCloseTo(0.9 * 0.5 * later - samples.get(0).value, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"masked, 0.85", "continuous, -0.45", "sites, 0.8"})
    void learnsEachKindOfTask(String kind, double least) {
        try (Workers workers = new Workers(2)) {
            Ppo ppo = new Ppo(spec(kind, 1), QUICK, 1, workers);
            List<Double> rewards = IntStream.range(0, 60)
                    .mapToObj(round -> ppo.learn(1 - round / 60.0))
                    .map(round -> round.reward() / round.episodes())
                    .toList();
            assertThat(rewards.get(0)).isLessThan(least - 0.4);
            assertThat(rewards.get(59)).isGreaterThan(least);
        }
    }

    @Test
    void theLogarithmIsAsExactAsAFloat() {
        new Random(1).doubles(1000, -30, 30).forEach(power -> assertThat((double) Logarithm.of(Math.exp(power)))
                .isCloseTo(power, within(2e-6)));
    }
}
