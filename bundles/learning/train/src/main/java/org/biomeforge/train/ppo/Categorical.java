package org.biomeforge.train.ppo;

import java.util.random.RandomGenerator;

/** A masked choice: the softmax of the outputs plus the log odds. Its entropy is relative to those odds. */
final class Categorical implements Distribution {
    private final int[][] terms;
    private final int[] legal;
    private final double[] probabilities;
    /** The log of each legal action's probability over its own odds. */
    private final double[] gains;

    private Transition sample = Transition.NONE;
    private int count;

    Categorical(int[][] terms) {
        this.terms = terms;
        int actions = terms.length;
        legal = new int[actions];
        probabilities = new double[actions];
        gains = new double[actions];
    }

    @Override
    public void load(float[] outputs, Transition loaded) {
        sample = loaded;
        count = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int action = 0; action < legal.length; action++) {
            if (sample.perAction[action] != Float.NEGATIVE_INFINITY) {
                legal[count++] = action;
                gains[action] = 0;
                for (int term : terms[action]) {
                    gains[action] += outputs[term];
                }
                highest = Math.max(highest, gains[action] + sample.perAction[action]);
            }
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            gains[legal[i]] -= highest;
            probabilities[legal[i]] = StrictMath.exp(gains[legal[i]] + sample.perAction[legal[i]]);
            sum += probabilities[legal[i]];
        }
        double logSum = Logarithm.of(sum);
        for (int i = 0; i < count; i++) {
            probabilities[legal[i]] /= sum;
            gains[legal[i]] -= logSum;
        }
    }

    @Override
    public void draw(RandomGenerator random) {
        double left = random.nextDouble();
        int i = 0;
        while (i < count - 1 && left >= probabilities[legal[i]]) {
            left -= probabilities[legal[i++]];
        }
        sample.action = legal[i];
    }

    @Override
    public double logProbability() {
        return gains[sample.action] + sample.perAction[sample.action];
    }

    @Override
    public double entropy() {
        double entropy = 0;
        for (int i = 0; i < count; i++) {
            entropy -= probabilities[legal[i]] * gains[legal[i]];
        }
        return entropy;
    }

    @Override
    public void addSlopes(double byLog, double byEntropy, float[] outputSlopes, float[] spreadSlopes) {
        double entropy = entropy();
        for (int i = 0; i < count; i++) {
            int action = legal[i];
            double taken = action == sample.action ? 1 : 0;
            float slope = (float) (byLog * (taken - probabilities[action])
                    - byEntropy * probabilities[action] * (gains[action] + entropy));
            for (int term : terms[action]) {
                outputSlopes[term] += slope;
            }
        }
    }
}
