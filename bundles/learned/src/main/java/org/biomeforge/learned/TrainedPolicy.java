package org.biomeforge.learned;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.solve.PatternWeigher;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/** A policy whose behaviour is in its weights. */
public final class TrainedPolicy implements Policy {
    private static final double MOST_FIXED_BIAS = 50;

    private final String id;
    private final Method method;
    private final Roster roster;
    private final Network network;
    private final Map<Biome, PatternOutputs> outputs = Collections.synchronizedMap(new WeakHashMap<>());

    /** @throws InputException if the weights are not those of this method and roster */
    public TrainedPolicy(String id, Method method, Roster roster, Safetensors weights) {
        this.id = id;
        this.method = method;
        this.roster = roster;
        network = new Network(weights, method.inputs(roster), method.outputs(roster));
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
        UnaryOperator<float[]> runner = network.newRunner();
        if (method == Method.RL_SCALAR) {
            ScalarSight sight = new ScalarSight(setting);
            return choice -> sight.apply(choice, runner.apply(sight.look(choice))[0]);
        }
        if (method == Method.TUNED) {
            return fixedBiases(runner.apply(new float[0]), roster.indicesOf(setting.biome()));
        }
        if (method == Method.WCRL) {
            LevelSight sight = new LevelSight(setting, roster);
            PatternOutputs outputs =
                    this.outputs.computeIfAbsent(setting.biome(), biome -> new PatternOutputs(roster, biome));
            return (PatternWeigher) choice -> outputs.apply(choice, runner.apply(sight.look(choice)));
        }
        TileSight sight = new TileSight(setting, roster);
        return choice -> {
            float[] observation = sight.look(choice);
            if (sight.isOpen()) {
                sight.applyBiases(choice, runner.apply(observation));
            }
        };
    }

    private static Weigher fixedBiases(float[] biases, int[] tileOf) {
        double[] factors = Arrays.stream(tileOf)
                .mapToDouble(tile -> StrictMath.exp(Math.min(MOST_FIXED_BIAS, biases[tile])))
                .toArray();
        return choice -> {
            for (int option = 0; option < choice.options(); option++) {
                choice.setWeight(option, choice.weight(option) * factors[choice.variant(option)]);
            }
        };
    }
}
