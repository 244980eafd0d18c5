package org.biomeforge.wfc.internal.solver;

/**
 * The variants' weights, lowered for those that keep leading to dead ends. Each refuted choice costs its variant some
 * weight, and each choice wins a little back, so only a variant that fails about one time in three fades.
 */
final class LearnedWeights {
    private static final double AFTER_DEAD_END = 0.7;
    private static final double AFTER_CHOICE = 1.15;
    private static final double LEAST_FRACTION = 1e-5;

    final double[] weights;
    private final double[] own;

    LearnedWeights(double[] own) {
        this.own = own;
        weights = own.clone();
    }

    void chosen(int variant) {
        weights[variant] = Math.min(own[variant], weights[variant] * AFTER_CHOICE);
    }

    void refuted(int variant) {
        weights[variant] = Math.max(own[variant] * LEAST_FRACTION, weights[variant] * AFTER_DEAD_END);
    }
}
