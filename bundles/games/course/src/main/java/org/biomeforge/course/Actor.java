package org.biomeforge.course;

import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.biomeforge.learned.NeuralNetwork;
import org.biomeforge.learned.Safetensors;

/** A trained Generator or Solver. It draws each action about its network's output, as it did in training. */
public final class Actor {
    /** The tensor that holds each action's standard deviation. */
    public static final String SPREADS = "spreads";

    /** PPO starts with a spread of 1, which is too wild for controls that run from -1 to 1. */
    private static final float ACTION_SCALE = 0.5f;

    private final Safetensors weights;
    private final NeuralNetwork network;
    private final float[] spreads;

    /** @throws org.biomeforge.api.error.InputException if the weights are not of that shape */
    public Actor(Safetensors weights, CourseGame.Shape shape) {
        this.weights = weights;
        network = new NeuralNetwork(weights, shape.inputs(), shape.actions());
        spreads = weights.get(SPREADS, shape.actions()).values();
    }

    public Safetensors weights() {
        return weights;
    }

    /** Turns what PPO drew into an action. */
    public static float[] scale(float[] drawn, float[] action) {
        for (int i = 0; i < action.length; i++) {
            action[i] = drawn[i] * ACTION_SCALE;
        }
        return action;
    }

    /** From observations to actions, for one thread. The array that it returns is reused. */
    public UnaryOperator<float[]> newPlayer(RandomGenerator random) {
        return newPlayer(random, 1);
    }

    /** @param temperature multiplies the spreads */
    UnaryOperator<float[]> newPlayer(RandomGenerator random, double temperature) {
        UnaryOperator<float[]> means = network.newRunner();
        float[] action = new float[spreads.length];
        return observation -> {
            float[] mean = means.apply(observation);
            for (int i = 0; i < action.length; i++) {
                action[i] = (float) (mean[i] + random.nextGaussian() * spreads[i] * temperature);
            }
            return scale(action, action);
        };
    }
}
