package org.biomeforge.train.ppo;

import java.util.Arrays;
import org.biomeforge.matrix.Matrices;

/** One thread's buffers for running a block of rows through a network and back. */
final class Backpropagation {
    /** Few enough that a block stays in the cache. */
    static final int ROWS = 64;

    final Mlp gradient;

    private final Mlp network;
    private final float[][] values = new float[Mlp.LAYERS + 1][];
    private final float[][] slopes = new float[Mlp.LAYERS + 1][];
    private final int[] strides;

    /** @param inputs that many rows, of which the network may read only the first columns */
    Backpropagation(Mlp network, float[] inputs, int rows) {
        this.network = network;
        gradient = network.blankCopy();
        strides = network.widths.clone();
        strides[0] = inputs.length / rows;
        Arrays.setAll(values, layer -> layer == 0 ? inputs : new float[rows * strides[layer]]);
        Arrays.setAll(slopes, layer -> new float[layer == 0 ? 0 : rows * strides[layer]]);
    }

    /** How far apart the rows of {@link #forward} and {@link #outputSlopes} are. */
    int outputStride() {
        return strides[Mlp.LAYERS];
    }

    float[] forward(int rows) {
        for (int layer = 0; layer < Mlp.LAYERS; layer++) {
            int width = strides[layer + 1];
            float[] sums = values[layer + 1];
            for (int row = 0; row < rows; row++) {
                System.arraycopy(network.biases[layer], 0, sums, row * width, width);
            }
            Matrices.multiplyAdd(
                    values[layer], strides[layer], 1, network.weights[layer], sums, rows, network.widths[layer], width);
            if (layer < Mlp.LAYERS - 1) {
                rectify(sums, rows * width);
            }
        }
        Arrays.fill(outputSlopes(), 0);
        return values[Mlp.LAYERS];
    }

    /** Written with abs, which the compiler turns into vector code. */
    private static void rectify(float[] sums, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] = (sums[i] + Math.abs(sums[i])) * 0.5f;
        }
    }

    /** Where the loss puts its derivative by each output. It is zero after {@link #forward}. */
    float[] outputSlopes() {
        return slopes[Mlp.LAYERS];
    }

    /** Adds the block's gradient to {@link #gradient}. */
    void backward(int rows) {
        float[] ones = {1};
        for (int layer = Mlp.LAYERS - 1; layer >= 0; layer--) {
            int width = strides[layer + 1];
            float[] after = slopes[layer + 1];
            Matrices.multiplyAdd(
                    values[layer],
                    1,
                    strides[layer],
                    after,
                    gradient.weights[layer],
                    network.widths[layer],
                    rows,
                    width);
            Matrices.multiplyAdd(ones, 0, 0, after, gradient.biases[layer], 1, rows, width);
            if (layer > 0) {
                Arrays.fill(slopes[layer], 0);
                int used = layer == Mlp.LAYERS - 1 ? network.outputs : width;
                Matrices.multiplyAdd(
                        after, width, 1, network.transposed[layer], slopes[layer], rows, used, strides[layer]);
                gate(slopes[layer], values[layer], rows * strides[layer]);
            }
        }
    }

    /** A unit that was off passes nothing back. Its value is 0, and that of any other gives 1 here, with no branch. */
    private static void gate(float[] slopes, float[] values, int count) {
        for (int i = 0; i < count; i++) {
            slopes[i] *= values[i] / (values[i] + Float.MIN_NORMAL);
        }
    }
}
