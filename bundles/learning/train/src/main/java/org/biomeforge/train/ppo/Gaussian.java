package org.biomeforge.train.ppo;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Continuous actions, each normal about its output, with a spread that is learned but does not depend on the state. */
final class Gaussian implements Distribution {
    private final float[] logSpreads;
    private final float[] means;
    /** Each spread, and the logarithm that it was worked out from: that changes only between minibatches. */
    private final double[] spreads;

    private final float[] knownLogs;
    private Transition sample = Transition.NONE;

    Gaussian(float[] logSpreads) {
        this.logSpreads = logSpreads;
        means = new float[logSpreads.length];
        spreads = new double[means.length];
        knownLogs = new float[means.length];
        Arrays.fill(knownLogs, Float.NaN);
    }

    @Override
    public void load(float[] outputs, Transition loaded) {
        sample = loaded;
        System.arraycopy(outputs, 0, means, 0, means.length);
    }

    @Override
    public void draw(RandomGenerator random) {
        for (int i = 0; i < means.length; i++) {
            sample.perAction[i] = (float) (means[i] + random.nextGaussian() * spread(i));
        }
    }

    private double spread(int i) {
        if (knownLogs[i] != logSpreads[i]) {
            knownLogs[i] = logSpreads[i];
            spreads[i] = StrictMath.exp(logSpreads[i]);
        }
        return spreads[i];
    }

    private double score(int i) {
        return (sample.perAction[i] - means[i]) / spread(i);
    }

    /** Without its constant, which cancels in the ratio. */
    @Override
    public double logProbability() {
        double sum = 0;
        for (int i = 0; i < means.length; i++) {
            sum -= score(i) * score(i) / 2 + logSpreads[i];
        }
        return sum;
    }

    @Override
    public double entropy() {
        double sum = 0;
        for (float logSpread : logSpreads) {
            sum += logSpread;
        }
        return sum;
    }

    @Override
    public void addSlopes(double byLog, double byEntropy, float[] outputSlopes, float[] spreadSlopes) {
        for (int i = 0; i < means.length; i++) {
            outputSlopes[i] += (float) (byLog * score(i) / spread(i));
            spreadSlopes[i] += (float) (byLog * (score(i) * score(i) - 1) + byEntropy);
        }
    }
}
