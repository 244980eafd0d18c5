package org.biomeforge.learned.steer;

import java.util.Collections;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.learned.NeuralNetwork;
import org.biomeforge.learned.Safetensors;

/** {@link Steering} with a trained network for its controller. It fits every biome. */
public final class SteerPolicy implements Policy {
    /** Its tables take some 70 bytes a cell. */
    private static final int MOST_CELLS = 1 << 20;

    private final String id;
    private final Safetensors weights;
    private final NeuralNetwork network;

    /** @throws org.biomeforge.api.error.InputException if the weights are not those of this method */
    public SteerPolicy(String id, Safetensors weights) {
        this.id = id;
        this.weights = weights;
        network = new NeuralNetwork(weights, GoalGaps.SIZE, Effect.COUNT);
    }

    @Override
    public String id() {
        return id;
    }

    /** For training that goes on from this policy. */
    public Safetensors weights() {
        return weights;
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Weigher begin(Setting setting) {
        return begin(setting, setting.goals());
    }

    /** With no goal for a measure that it knows, or in a search of over a million cells, it leaves the weights as they are. */
    public Weigher begin(Setting setting, Map<String, Range> goals) {
        if (Collections.disjoint(goals.keySet(), Measures.NAMES)
                || setting.grid().size() > MOST_CELLS) {
            return choice -> {};
        }
        UnaryOperator<float[]> runner = network.newRunner();
        return new Steering(setting, goals, gaps -> eased(runner.apply(gaps.observation()), gaps.urgency()));
    }

    /** The network likes a safe margin, and would answer "at least half is open" with a bare plain. */
    private static float[] eased(float[] coefficients, float urgency) {
        for (int effect = 0; effect < coefficients.length; effect++) {
            coefficients[effect] *= urgency;
        }
        return coefficients;
    }
}
