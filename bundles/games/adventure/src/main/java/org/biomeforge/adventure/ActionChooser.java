package org.biomeforge.adventure;

import java.util.Random;
import java.util.function.UnaryOperator;

/** Whoever picks an action: a trainer, or a trained network. */
@FunctionalInterface
public interface ActionChooser {
    /** @param odds how likely each action is before any learning; 0 forbids it */
    int choose(float[] observation, double[] odds);

    /** Draws by the odds times e to the power of the network's outputs, alike on every JVM. It serves one thread. */
    static ActionChooser drawing(UnaryOperator<float[]> network, long seed) {
        Random random = new Random(seed);
        return (observation, odds) -> {
            float[] biases = network.apply(observation);
            double highest = -Double.MAX_VALUE;
            for (int action = 0; action < odds.length; action++) {
                highest = odds[action] > 0 ? Math.max(highest, biases[action]) : highest;
            }
            int chosen = 0;
            double total = 0;
            for (int action = 0; action < odds.length; action++) {
                if (odds[action] > 0) {
                    double weight = odds[action] * StrictMath.exp(biases[action] - highest);
                    total += weight;
                    // Also taken if the network's sums overflow, so that the action is a legal one even then.
                    chosen = random.nextDouble() * total > weight ? chosen : action;
                }
            }
            return chosen;
        };
    }
}
