package org.biomeforge.learned;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.PatternWeigher;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/** A policy that weighs the solver's options by a network. */
final class TrainedPolicy implements Policy {
    private static final double MOST_FIXED_BIAS = 50;

    private final String id;
    private final TileVocabulary vocabulary;
    private final Function<Setting, Weigher> weighers;

    private TrainedPolicy(String id, TileVocabulary vocabulary, Function<Setting, Weigher> weighers) {
        this.id = id;
        this.vocabulary = vocabulary;
        this.weighers = weighers;
    }

    static Policy ofTiles(String id, TileVocabulary vocabulary, Safetensors weights) {
        int tiles = vocabulary.names().size();
        NeuralNetwork network = new NeuralNetwork(weights, TileFeatures.size(vocabulary), tiles);
        return new TrainedPolicy(id, vocabulary, setting -> {
            UnaryOperator<float[]> runner = network.newUpdatingRunner();
            TileFeatures features = new TileFeatures(setting, vocabulary);
            return choice -> {
                float[] observation = features.look(choice);
                if (features.isOpen()) {
                    features.applyBiases(choice, runner.apply(observation));
                }
            };
        });
    }

    static Policy ofScalar(String id, TileVocabulary vocabulary, Safetensors weights) {
        NeuralNetwork network = new NeuralNetwork(weights, ScalarFeatures.SIZE, 1);
        return new TrainedPolicy(id, vocabulary, setting -> {
            UnaryOperator<float[]> runner = network.newUpdatingRunner();
            ScalarFeatures features = new ScalarFeatures(setting);
            return choice -> features.apply(choice, runner.apply(features.look(choice))[0]);
        });
    }

    static Policy ofFixedBiases(String id, TileVocabulary vocabulary, Safetensors weights) {
        float[] biases = new NeuralNetwork(weights, 0, vocabulary.names().size())
                .newRunner()
                .apply(new float[0]);
        return new TrainedPolicy(id, vocabulary, setting -> {
            double[] factors = Arrays.stream(vocabulary.indicesOf(setting.biome()))
                    .mapToDouble(tile -> StrictMath.exp(Math.min(MOST_FIXED_BIAS, biases[tile])))
                    .toArray();
            return choice -> {
                for (int option = 0; option < choice.options(); option++) {
                    choice.setWeight(option, choice.weight(option) * factors[choice.variant(option)]);
                }
            };
        });
    }

    static Policy ofPatterns(String id, TileVocabulary vocabulary, Safetensors weights) {
        if (vocabulary.patterns().isEmpty() || vocabulary.game().isEmpty()) {
            throw new InputException("the method wcrl needs 'game' and 'patterns'");
        }
        NeuralNetwork network =
                new NeuralNetwork(weights, LevelFeatures.size(vocabulary), PatternOutputs.count(vocabulary));
        Map<Biome, PatternOutputs> known = Collections.synchronizedMap(new WeakHashMap<>());
        return new TrainedPolicy(id, vocabulary, setting -> {
            UnaryOperator<float[]> runner = network.newRunner();
            LevelFeatures features = new LevelFeatures(setting, vocabulary);
            PatternOutputs outputs =
                    known.computeIfAbsent(setting.biome(), biome -> new PatternOutputs(vocabulary, biome));
            return (PatternWeigher) choice -> outputs.apply(choice, runner.apply(features.look(choice)));
        });
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public boolean supports(Topology topology) {
        return topology == vocabulary.topology();
    }

    @Override
    public Optional<String> misfit(Biome biome) {
        return vocabulary.misfit(biome);
    }

    @Override
    public Weigher begin(Setting setting) {
        return weighers.apply(setting);
    }
}
