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
import org.biomeforge.api.solve.PatternWeigher;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/** A policy that weighs the solver's options by a network. */
final class TrainedPolicy implements Policy {
    private static final double MOST_FIXED_BIAS = 50;

    private final String id;
    private final Roster roster;
    private final Function<Setting, Weigher> weighers;

    private TrainedPolicy(String id, Roster roster, Function<Setting, Weigher> weighers) {
        this.id = id;
        this.roster = roster;
        this.weighers = weighers;
    }

    static Policy ofTiles(String id, Roster roster, Safetensors weights) {
        int tiles = roster.names().size();
        Network network = new Network(weights, TileSight.size(tiles), tiles);
        return new TrainedPolicy(id, roster, setting -> {
            UnaryOperator<float[]> runner = network.newRunner();
            TileSight sight = new TileSight(setting, roster);
            return choice -> {
                float[] observation = sight.look(choice);
                if (sight.isOpen()) {
                    sight.applyBiases(choice, runner.apply(observation));
                }
            };
        });
    }

    static Policy ofScalar(String id, Roster roster, Safetensors weights) {
        Network network = new Network(weights, ScalarSight.SIZE, 1);
        return new TrainedPolicy(id, roster, setting -> {
            UnaryOperator<float[]> runner = network.newRunner();
            ScalarSight sight = new ScalarSight(setting);
            return choice -> sight.apply(choice, runner.apply(sight.look(choice))[0]);
        });
    }

    static Policy ofFixedBiases(String id, Roster roster, Safetensors weights) {
        float[] biases =
                new Network(weights, 0, roster.names().size()).newRunner().apply(new float[0]);
        return new TrainedPolicy(id, roster, setting -> {
            double[] factors = Arrays.stream(roster.indicesOf(setting.biome()))
                    .mapToDouble(tile -> StrictMath.exp(Math.min(MOST_FIXED_BIAS, biases[tile])))
                    .toArray();
            return choice -> {
                for (int option = 0; option < choice.options(); option++) {
                    choice.setWeight(option, choice.weight(option) * factors[choice.variant(option)]);
                }
            };
        });
    }

    static Policy ofPatterns(String id, Roster roster, Safetensors weights) {
        if (roster.patterns().isEmpty() || roster.game().isEmpty()) {
            throw new InputException("the method wcrl needs 'game' and 'patterns'");
        }
        Network network = new Network(weights, LevelSight.size(roster), PatternOutputs.count(roster));
        Map<Biome, PatternOutputs> known = Collections.synchronizedMap(new WeakHashMap<>());
        return new TrainedPolicy(id, roster, setting -> {
            UnaryOperator<float[]> runner = network.newRunner();
            LevelSight sight = new LevelSight(setting, roster);
            PatternOutputs outputs = known.computeIfAbsent(setting.biome(), biome -> new PatternOutputs(roster, biome));
            return (PatternWeigher) choice -> outputs.apply(choice, runner.apply(sight.look(choice)));
        });
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Optional<String> misfit(Biome biome) {
        return roster.misfit(biome);
    }

    @Override
    public Weigher begin(Setting setting) {
        return weighers.apply(setting);
    }
}
