package org.biomeforge.learned;

/** Works out one linear layer, with buffers of its own. Most inputs are zero, and only the rows of the others are added. */
final class LayerRunner {
    /** Rows are short, so one pass over several costs little more than a pass over one. */
    private static final int ROWS_A_PASS = 4;

    /** So that errors of rounding cannot pile up. */
    private static final int UPDATES_BETWEEN_FRESH_STARTS = 64;

    private final float[][] rows;
    private final float[] biases;
    private final boolean rectifiesInputs;
    private final float[] sums;

    /** The inputs that count, and their values. */
    private final int[] active;

    private final float[] factors;

    /** The inputs that {@link #update} has in the sums. */
    private final float[] previous;

    private int updates;

    /**
     * @param rows by input, then output
     * @param rectifiesInputs whether a negative input counts as zero
     */
    LayerRunner(float[][] rows, float[] biases, boolean rectifiesInputs) {
        this.rows = rows;
        this.biases = biases;
        this.rectifiesInputs = rectifiesInputs;
        sums = new float[biases.length];
        active = new int[rows.length + ROWS_A_PASS];
        factors = new float[active.length];
        previous = new float[rows.length];
    }

    /** The array that it returns is reused. */
    float[] apply(float[] inputs) {
        int countedBits = rectifiesInputs ? -1 : Integer.MAX_VALUE;
        int count = 0;
        // Whether an input counts is a toss-up that the processor would mispredict, so each is written, and some are
        // kept.
        for (int input = 0; input < inputs.length; input++) {
            active[count] = input;
            count += oneIfPositive(Float.floatToRawIntBits(inputs[input]) & countedBits);
        }
        for (int index = 0; index < count; index++) {
            factors[index] = inputs[active[index]];
        }
        System.arraycopy(biases, 0, sums, 0, sums.length);
        return addActive(count);
    }

    /**
     * In place of {@link #apply}, for inputs that are not rectified and are mostly as they were at the last call. It adds
     * only the changes, so its rounding depends on the earlier calls.
     */
    float[] update(float[] inputs) {
        if (updates++ % UPDATES_BETWEEN_FRESH_STARTS == 0) {
            System.arraycopy(inputs, 0, previous, 0, inputs.length);
            return apply(inputs);
        }
        int count = 0;
        for (int input = 0; input < inputs.length; input++) {
            active[count] = input;
            count += oneIfPositive(Float.floatToRawIntBits(Math.abs(inputs[input] - previous[input])));
        }
        for (int index = 0; index < count; index++) {
            int input = active[index];
            factors[index] = inputs[input] - previous[input];
            previous[input] = inputs[input];
        }
        return addActive(count);
    }

    /** And else 0: only a positive number has the sign bit set both in its negation and in its complement. */
    private static int oneIfPositive(int bits) {
        return (-bits & ~bits) >>> (Integer.SIZE - 1);
    }

    private float[] addActive(int count) {
        for (int spare = count; spare < count + ROWS_A_PASS; spare++) {
            factors[spare] = 0;
        }
        for (int first = 0; first < count; first += ROWS_A_PASS) {
            addRows(first);
        }
        return sums;
    }

    /** It adds from left to right, so the bits are those of adding one row at a time. */
    private void addRows(int first) {
        float[] row0 = rows[active[first]];
        float[] row1 = rows[active[first + 1]];
        float[] row2 = rows[active[first + 2]];
        float[] row3 = rows[active[first + 3]];
        float factor0 = factors[first];
        float factor1 = factors[first + 1];
        float factor2 = factors[first + 2];
        float factor3 = factors[first + 3];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sums[i] + row0[i] * factor0 + row1[i] * factor1 + row2[i] * factor2 + row3[i] * factor3;
        }
    }
}
