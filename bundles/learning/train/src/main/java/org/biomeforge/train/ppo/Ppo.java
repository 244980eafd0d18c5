package org.biomeforge.train.ppo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.learned.NeuralNetwork;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;

/** Each round plays the environments with the present policy, then improves it on what they saw. */
public final class Ppo implements Learner {
    /** A minibatch is cut by its size alone, and the parts are summed in order, so threads do not change the result. */
    private static final int ROWS_A_SHARD = 256;

    private static final int MOST_SHARDS = 16;
    private static final double LEAST_REMAINING_FOR_CRITIC_ALONE = 0.8;

    private final Hyperparameters settings;
    private final long seed;
    private final Workers workers;
    private final ActorCritic model;
    private final Adam adam;
    private final List<Rollout> rollouts;
    private final List<GradientWorker> gradientWorkers;
    private long rounds;
    private long updateNanos;

    public Ppo(EnvironmentSpec spec, Hyperparameters settings, long seed, Workers workers) {
        this.settings = settings;
        this.seed = seed;
        this.workers = workers;
        model = new ActorCritic(spec, settings.hidden(), new Random(Seeds.at(seed, -1)));
        adam = new Adam(model.parameters());
        rollouts = Stream.generate(() -> new Rollout(model))
                .limit(settings.environments())
                .toList();
        gradientWorkers = Stream.generate(() -> new GradientWorker(model, settings))
                .limit(Math.max(MOST_SHARDS, settings.environments()))
                .toList();
    }

    /**
     * Takes the actor's weights from a policy that was trained without scaling its observations. The critic starts afresh.
     *
     * @param spread that of continuous actions, which a policy's file does not keep
     * @throws org.biomeforge.api.error.InputException if its layers have other widths
     */
    public void startFrom(Safetensors policy, double spread) {
        Arrays.fill(model.logSpreads, (float) StrictMath.log(spread));
        model.actor.load(policy);
        model.refresh();
    }

    @Override
    public Round learn(double remaining) {
        long roundSeed = Seeds.at(seed, rounds);
        if (rounds++ == 0 && settings.normalise()) {
            model.fitScaling(play(~roundSeed));
        }
        List<Transition> samples = play(roundSeed);
        long start = System.nanoTime();
        boolean criticAlone = rounds <= settings.criticRounds() && remaining > LEAST_REMAINING_FOR_CRITIC_ALONE;
        Random shuffler = new Random(roundSeed);
        for (int epoch = 0; epoch < settings.epochs(); epoch++) {
            Collections.shuffle(samples, shuffler);
            for (int minibatch = 0; minibatch < settings.minibatches(); minibatch++) {
                improve(part(samples, minibatch, settings.minibatches()), settings.rate() * remaining, criticAlone);
            }
        }
        updateNanos += System.nanoTime() - start;
        List<Double> returns =
                rollouts.stream().flatMap(rollout -> rollout.returns.stream()).toList();
        return new Round(
                samples.size(),
                returns.size(),
                returns.stream().mapToDouble(sum -> sum).sum(),
                rollouts.stream().mapToInt(rollout -> rollout.successes).sum());
    }

    private List<Transition> play(long roundSeed) {
        NeuralNetwork actor = new NeuralNetwork(policy(), model.spec.inputs(), model.spec.outputs());
        List<List<Transition>> played = workers.map(rollouts.size(), index -> {
            List<Transition> samples =
                    rollouts.get(index).collect(actor, Seeds.at(roundSeed, index), settings.rolloutSteps());
            gradientWorkers.get(index).estimateAdvantages(samples);
            return samples;
        });
        return played.stream()
                .flatMap(List::stream)
                .filter(sample -> !sample.bootstrap)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void improve(List<Transition> minibatch, double rate, boolean criticAlone) {
        GradientWorker.Minibatch batch = GradientWorker.Minibatch.of(minibatch);
        int parts = Integer.highestOneBit(Math.max(
                1,
                Math.min(
                        Math.min(MOST_SHARDS, minibatch.size()),
                        minibatch.size() * model.spec.sites() / ROWS_A_SHARD)));
        workers.map(parts, index -> gradientWorkers.get(index).differentiate(part(minibatch, index, parts), batch));
        List<float[]> gradient = gradientWorkers.get(0).gradient;
        for (GradientWorker worker : gradientWorkers.subList(1, parts)) {
            for (int i = 0; i < gradient.size(); i++) {
                add(gradient.get(i), worker.gradient.get(i));
            }
        }
        if (criticAlone) {
            gradient.subList(0, model.actor.arrays().size()).forEach(array -> Arrays.fill(array, 0));
        }
        adam.step(gradient, rate);
        model.refresh();
    }

    private static void add(float[] sums, float[] more) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += more[i];
        }
    }

    private static List<Transition> part(List<Transition> samples, int index, int parts) {
        return samples.subList(samples.size() * index / parts, samples.size() * (index + 1) / parts);
    }

    @Override
    public Safetensors policy() {
        return model.exportActor();
    }

    /** The standard deviation of each continuous action, for a player that is to draw them as training did. */
    public Tensor spreads() {
        float[] spreads = new float[model.logSpreads.length];
        for (int i = 0; i < spreads.length; i++) {
            spreads[i] = (float) StrictMath.exp(model.logSpreads[i]);
        }
        return Tensor.of(spreads);
    }

    private List<float[]> arrays() {
        return Stream.of(model.parameters(), adam.firsts, adam.seconds, List.of(model.mean, model.scale))
                .flatMap(List::stream)
                .toList();
    }

    /** Environments are not saved; a run resumes exactly if they end their episodes within a round. */
    @Override
    public Map<String, Tensor> save() {
        Map<String, Tensor> state = new HashMap<>();
        arrays().forEach(array -> state.put("ppo." + state.size(), Tensor.of(array.clone())));
        return state;
    }

    @Override
    public void restore(Safetensors state, int roundsDone) {
        List<float[]> arrays = arrays();
        for (int i = 0; i < arrays.size(); i++) {
            System.arraycopy(
                    state.get("ppo." + i, arrays.get(i).length).values(), 0, arrays.get(i), 0, arrays.get(i).length);
        }
        rounds = roundsDone;
        adam.steps = rounds * settings.epochs() * settings.minibatches();
        model.refresh();
    }

    /** The wall time spent in updates, as against playing. */
    public double updateSeconds() {
        return updateNanos / 1e9;
    }

    /** The floating-point operations of the matrix products that an update needs for one step, padding left out. */
    public long operationsPerStep() {
        long products = 0;
        for (Mlp network : List.of(model.actor, model.critic)) {
            int hidden = network.widths[1];
            products += 2L * network.widths[0] * hidden + 3L * hidden * (hidden + network.outputs);
        }
        return 2 * products * settings.epochs();
    }
}
