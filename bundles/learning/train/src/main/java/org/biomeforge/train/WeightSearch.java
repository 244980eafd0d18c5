package org.biomeforge.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** The baseline: one fixed factor for each tile's weight, tuned for the goals by the cross-entropy method. */
final class WeightSearch implements Learner {
    private static final int CANDIDATES = 32;
    private static final int ELITE = 8;
    private static final int MAPS_A_CANDIDATE = 24;
    private static final float FIRST_SPREAD = 0.6f;
    private static final double LEAST_SPREAD = 0.3;
    private static final double SMOOTHING = 0.5;

    private record Candidate(float[] biases, List<MapOutcome> outcomes, double score) {}

    private final TrainingMaps maps;
    private final TileVocabulary vocabulary;
    private final long seed;
    private final Workers workers;
    private final float[] means;
    private final float[] spreads;
    private int rounds;

    WeightSearch(TrainingMaps maps, long seed, Workers workers) {
        this.maps = maps;
        vocabulary = TileVocabulary.of(maps.biome());
        this.seed = seed;
        this.workers = workers;
        means = new float[vocabulary.names().size()];
        spreads = new float[means.length];
        Arrays.fill(spreads, FIRST_SPREAD);
    }

    @Override
    public Round learn(double remaining) {
        long roundSeed = Seeds.at(seed, rounds++);
        List<Candidate> trials =
                new ArrayList<>(workers.map(CANDIDATES, candidate -> tryOne(Seeds.at(roundSeed, candidate))));
        trials.sort(Comparator.comparingDouble(Candidate::score).reversed());
        for (int index = 0; index < means.length; index++) {
            int tile = index;
            double[] best = trials.stream()
                    .limit(ELITE)
                    .mapToDouble(trial -> trial.biases[tile])
                    .toArray();
            double mean = Arrays.stream(best).sum() / ELITE;
            double spread = Math.sqrt(Arrays.stream(best)
                            .map(bias -> (bias - mean) * (bias - mean))
                            .sum()
                    / ELITE);
            means[tile] += (float) (SMOOTHING * (mean - means[tile]));
            // A floor that falls over the run keeps noisy scores from freezing the search early.
            spreads[tile] += (float) (SMOOTHING * (Math.max(spread, LEAST_SPREAD * remaining) - spreads[tile]));
        }
        List<MapOutcome> all =
                trials.stream().flatMap(trial -> trial.outcomes.stream()).toList();
        return new Round(
                all.stream()
                        .mapToLong(outcome -> Math.max(1, outcome.effort().choices()))
                        .sum(),
                all.size(),
                all.stream().mapToDouble(MapOutcome::goalScore).sum(),
                (int) all.stream().filter(MapOutcome::meetsAllGoals).count());
    }

    private Candidate tryOne(long candidateSeed) {
        Random random = new Random(candidateSeed);
        float[] biases = new float[means.length];
        for (int tile = 0; tile < biases.length; tile++) {
            biases[tile] = (float) (means[tile] + spreads[tile] * random.nextGaussian());
        }
        Policy policy = TrainingMethod.TUNED.open("candidate", vocabulary, asWeights(biases));
        List<MapOutcome> outcomes = Stream.generate(() -> maps.attempt(random.nextLong(), policy::begin))
                .limit(MAPS_A_CANDIDATE)
                .toList();
        return new Candidate(
                biases,
                outcomes,
                outcomes.stream().mapToDouble(MapOutcome::goalScore).sum());
    }

    /** A network with no inputs is only its biases. */
    private static Safetensors asWeights(float[] biases) {
        Tensor none = new Tensor(new int[] {biases.length, 0}, new float[0]);
        return new Safetensors(Map.of("layers.0.weight", none, "layers.0.bias", Tensor.of(biases.clone())), Map.of());
    }

    @Override
    public Safetensors policy() {
        return asWeights(means);
    }

    @Override
    public Map<String, Tensor> save() {
        return Map.of("means", Tensor.of(means.clone()), "spreads", Tensor.of(spreads.clone()));
    }

    @Override
    public void restore(Safetensors state, int roundsDone) {
        System.arraycopy(state.get("means", means.length).values(), 0, means, 0, means.length);
        System.arraycopy(state.get("spreads", means.length).values(), 0, spreads, 0, means.length);
        rounds = roundsDone;
    }
}
