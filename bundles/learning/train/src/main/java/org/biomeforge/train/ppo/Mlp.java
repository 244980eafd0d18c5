package org.biomeforge.train.ppo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;
import org.biomeforge.matrix.Matrices;

/** The weights of two hidden ReLU layers and an output layer, each stored input by output. */
final class Mlp {
    static final int LAYERS = 3;

    /** The widths from input to output. The output is padded to what the matrix product needs. */
    final int[] widths;

    final int outputs;
    final float[][] weights = new float[LAYERS][];
    final float[][] biases = new float[LAYERS][];
    /** The weights output by input, for the backward pass. */
    final float[][] transposed = new float[LAYERS][];

    Mlp(int inputs, int hidden, int outputs) {
        this.outputs = outputs;
        int padded = (outputs + Matrices.COLUMN_MULTIPLE - 1) / Matrices.COLUMN_MULTIPLE * Matrices.COLUMN_MULTIPLE;
        widths = new int[] {inputs, hidden, hidden, padded};
        Arrays.setAll(weights, layer -> new float[widths[layer] * widths[layer + 1]]);
        Arrays.setAll(transposed, layer -> new float[layer == 0 ? 0 : weights[layer].length]);
        Arrays.setAll(biases, layer -> new float[widths[layer + 1]]);
    }

    Mlp blankCopy() {
        return new Mlp(widths[0], widths[1], outputs);
    }

    List<float[]> arrays() {
        return Stream.concat(Arrays.stream(weights), Arrays.stream(biases)).toList();
    }

    void initialise(Random random, double outputGain) {
        for (int layer = 0; layer < LAYERS; layer++) {
            int columns = layer == LAYERS - 1 ? outputs : widths[layer + 1];
            boolean tall = widths[layer] >= columns;
            double[][] basis = orthonormal(Math.min(widths[layer], columns), Math.max(widths[layer], columns), random);
            double gain = layer == LAYERS - 1 ? outputGain : Math.sqrt(2);
            for (int input = 0; input < widths[layer]; input++) {
                for (int output = 0; output < columns; output++) {
                    weights[layer][input * widths[layer + 1] + output] =
                            (float) (gain * (tall ? basis[output][input] : basis[input][output]));
                }
            }
        }
    }

    /** By Gram-Schmidt, from Gaussian vectors. */
    private static double[][] orthonormal(int count, int length, Random random) {
        double[][] basis = new double[count][length];
        for (int row = 0; row < count; row++) {
            double[] vector = basis[row];
            Arrays.setAll(vector, i -> random.nextGaussian());
            for (double[] earlier : Arrays.copyOf(basis, row)) {
                double along = dot(vector, earlier);
                Arrays.setAll(vector, i -> vector[i] - along * earlier[i]);
            }
            double norm = Math.sqrt(dot(vector, vector));
            Arrays.setAll(vector, i -> vector[i] / norm);
        }
        return basis;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Call it after any change to the weights. */
    void refresh() {
        for (int layer = 1; layer < LAYERS; layer++) {
            transpose(layer, widths[layer + 1], transposed[layer]);
        }
    }

    private float[] transpose(int layer, int columns, float[] into) {
        for (int input = 0; input < widths[layer]; input++) {
            for (int output = 0; output < columns; output++) {
                into[output * widths[layer] + input] = weights[layer][input * widths[layer + 1] + output];
            }
        }
        return into;
    }

    /** The inverse of {@link #export}. */
    void load(Safetensors file) {
        for (int layer = 0; layer < LAYERS; layer++) {
            int columns = layer == LAYERS - 1 ? outputs : widths[layer + 1];
            float[] matrix = file.get("layers." + layer + ".weight", columns, widths[layer])
                    .values();
            for (int input = 0; input < widths[layer]; input++) {
                for (int output = 0; output < columns; output++) {
                    weights[layer][input * widths[layer + 1] + output] = matrix[output * widths[layer] + input];
                }
            }
            System.arraycopy(file.get("layers." + layer + ".bias", columns).values(), 0, biases[layer], 0, columns);
        }
    }

    /** As a policy's file holds them: output by input, with no padding. */
    Map<String, Tensor> export() {
        Map<String, Tensor> tensors = new HashMap<>();
        for (int layer = 0; layer < LAYERS; layer++) {
            int columns = layer == LAYERS - 1 ? outputs : widths[layer + 1];
            float[] matrix = transpose(layer, columns, new float[columns * widths[layer]]);
            tensors.put("layers." + layer + ".weight", new Tensor(new int[] {columns, widths[layer]}, matrix));
            tensors.put("layers." + layer + ".bias", Tensor.of(Arrays.copyOf(biases[layer], columns)));
        }
        return tensors;
    }
}
