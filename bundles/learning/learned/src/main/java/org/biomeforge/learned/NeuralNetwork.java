package org.biomeforge.learned;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.biomeforge.api.error.InputException;

/**
 * Linear layers with ReLU between them, laid out as PyTorch's. It uses only float multiplication and addition in a
 * fixed order, which Java defines exactly, so it gives the same bits on every JVM. It is immutable.
 */
public final class NeuralNetwork {
    private static final float MOST_OUTPUT = 1e30f;

    /** By layer, then input, then output: an input that is zero, as most are, skips a whole row. */
    private final float[][][] weights;

    private final float[][] biases;

    /** @throws InputException if the tensors do not make a network of this many inputs and outputs */
    public NeuralNetwork(Safetensors file, int inputs, int outputs) {
        int layers = 1;
        while (file.tensors().containsKey("layers." + layers + ".weight")) {
            layers++;
        }
        weights = new float[layers][][];
        biases = new float[layers][];
        for (int layer = 0, width = inputs; layer < layers; width = biases[layer++].length) {
            Tensor matrix = file.get("layers." + layer + ".weight", layer == layers - 1 ? outputs : -1, width);
            biases[layer] = file.get("layers." + layer + ".bias", matrix.shape()[0])
                    .values()
                    .clone();
            weights[layer] = new float[width][matrix.shape()[0]];
            for (int i = 0; i < matrix.values().length; i++) {
                weights[layer][i % width][i / width] = matrix.values()[i];
            }
        }
        if (file.tensors().containsKey("observation.mean") || file.tensors().containsKey("observation.scale")) {
            absorb(
                    file.get("observation.mean", inputs).values(),
                    file.get("observation.scale", inputs).values());
        }
    }

    /** Folds (x - mean) * scale into the first layer, so that inputs keep their zeros. */
    private void absorb(float[] mean, float[] scale) {
        for (int input = 0; input < mean.length; input++) {
            for (int output = 0; output < biases[0].length; output++) {
                weights[0][input][output] *= scale[input];
                biases[0][output] -= weights[0][input][output] * mean[input];
            }
        }
    }

    /** A function with buffers of its own, for one thread. The array that it returns is reused. */
    public UnaryOperator<float[]> newRunner() {
        return newRunner(new LayerRunner(weights[0], biases[0], false)::apply);
    }

    /** As {@link #newRunner()}, and quicker if few inputs change from call to call. Its last digits depend on the earlier calls. */
    UnaryOperator<float[]> newUpdatingRunner() {
        return newRunner(new LayerRunner(weights[0], biases[0], false)::update);
    }

    private UnaryOperator<float[]> newRunner(UnaryOperator<float[]> firstLayer) {
        LayerRunner[] later = new LayerRunner[biases.length - 1];
        Arrays.setAll(later, index -> new LayerRunner(weights[index + 1], biases[index + 1], true));
        return inputs -> {
            float[] values = firstLayer.apply(inputs);
            for (LayerRunner layer : later) {
                values = layer.apply(values);
            }
            return checked(values);
        };
    }

    /** As {@link #newRunner()}, but on the inputs of several sites end to end, giving their outputs end to end. */
    public UnaryOperator<float[]> newRunner(int sites) {
        UnaryOperator<float[]> runner = newRunner();
        if (sites == 1) {
            return runner;
        }
        float[] ofSite = new float[weights[0].length];
        int width = biases[biases.length - 1].length;
        float[] outputs = new float[sites * width];
        return inputs -> {
            for (int site = 0; site < sites; site++) {
                System.arraycopy(inputs, site * ofSite.length, ofSite, 0, ofSite.length);
                System.arraycopy(runner.apply(ofSite), 0, outputs, site * width, width);
            }
            return outputs;
        };
    }

    /** Weights that are each finite can still add up to infinity, or so near it that a difference is. */
    private static float[] checked(float[] outputs) {
        for (float output : outputs) {
            if (!(Math.abs(output) <= MOST_OUTPUT)) {
                throw new InputException("the policy's weights are so large that its network gives " + output);
            }
        }
        return outputs;
    }
}
