package org.biomeforge.course.train;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.biomeforge.course.Span;
import org.biomeforge.course.Style;

/**
 * What the Generator earns when the Solver fails, at each step of the dial. The paper fixes it at -10 λ. With a fixed
 * weight the Generator is as cruel as it can be on one side of the dial and as kind on the other, and the cruel one never
 * heads for the goal. So a PI controller moves each weight until the Solver fails as often as that step should make it.
 */
final class FailureWeights {
    /** The share of segments that the Solver should fail, from the easiest step to the hardest. */
    private static final double[] TARGETS = {0, 0.008, 0.02, 0.04, 0.075};

    static final int STEPS = TARGETS.length;

    private static final int COUNT = STEPS * Style.values().length;
    /** If failures paid more than this, they would be worth more than reaching the goal. */
    private static final Span WEIGHTS = new Span(-50, 30);
    /** A Solver that is still learning fails everywhere, and that must not be remembered for long. */
    private static final Span INTEGRALS = new Span(-3, 30);

    private static final double PROPORTIONAL_GAIN = 300;
    private static final double INTEGRAL_GAIN = 15;
    /** How much of the measured rate is that of the latest turn. */
    private static final double SMOOTHING = 0.08;

    private static final double PARTS_OF_A_SEGMENT = 1000;

    /** Counted by all threads. Sums of whole numbers do not depend on their order. */
    private final AtomicIntegerArray lengths = new AtomicIntegerArray(COUNT);

    private final AtomicIntegerArray failures = new AtomicIntegerArray(COUNT);
    /** Each one's recent shortfall of failures, and then each one's integral. */
    private final float[] state = new float[2 * COUNT];

    /** The paper's auxiliary input. */
    static double lambdaAt(int step) {
        return 1 - 2.0 * step / (STEPS - 1);
    }

    /** For a checkpoint to read and to fill. */
    float[] state() {
        return state;
    }

    /**
     * A failure counts against those that are expected, so that a longer course earns no more.
     *
     * @param length the segment's, in middling segments
     */
    double reward(int step, Style style, double length, boolean failed) {
        double expected = length * (TARGETS[step] - state[indexOf(step, style)]);
        return weight(step, style) * ((failed ? 1 : 0) - expected);
    }

    double weight(int step, Style style) {
        int index = indexOf(step, style);
        return step == 0 ? WEIGHTS.least() : WEIGHTS.clamp(PROPORTIONAL_GAIN * state[index] + state[COUNT + index]);
    }

    private static int indexOf(int step, Style style) {
        return style.ordinal() * STEPS + step;
    }

    /** Adds a segment to those by which the weights are adjusted. */
    void count(int step, Style style, double length, boolean failed) {
        int index = indexOf(step, style);
        lengths.addAndGet(index, (int) (length * PARTS_OF_A_SEGMENT));
        failures.addAndGet(index, failed ? 1 : 0);
    }

    /** Call it after each of the Generator's turns. */
    void adjust() {
        for (int index = 0; index < COUNT; index++) {
            double laid = lengths.getAndSet(index, 0) / PARTS_OF_A_SEGMENT;
            int failed = failures.getAndSet(index, 0);
            if (laid > 0) {
                double shortfall = TARGETS[index % STEPS] - failed / laid;
                state[index] += (float) (SMOOTHING * (shortfall - state[index]));
                state[COUNT + index] = (float) INTEGRALS.clamp(state[COUNT + index] + INTEGRAL_GAIN * shortfall);
            }
        }
    }
}
