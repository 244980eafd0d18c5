package org.biomeforge.train.ppo;

import java.util.List;

/** Adam (Kingma and Ba 2015), after clipping the whole gradient's norm. */
final class Adam {
    private static final float FIRST_DECAY = 0.9f;
    private static final float SECOND_DECAY = 0.999f;
    private static final float EPSILON = 1e-5f;
    /** Added to each gradient, it keeps the moments of idle weights from decaying into slow subnormal numbers. */
    private static final float FLOOR = 1e-15f;

    final List<float[]> firsts;
    final List<float[]> seconds;
    long steps;

    private final List<float[]> parameters;

    Adam(List<float[]> parameters) {
        this.parameters = parameters;
        firsts = parameters.stream().map(array -> new float[array.length]).toList();
        seconds = parameters.stream().map(array -> new float[array.length]).toList();
    }

    void step(List<float[]> gradient, double rate) {
        double squares = 0;
        for (float[] array : gradient) {
            for (float slope : array) {
                squares += slope * slope;
            }
        }
        if (!Double.isFinite(squares)) {
            throw new IllegalStateException("training diverged: the gradient is not finite");
        }
        steps++;
        float clip = (float) Math.min(1, Hyperparameters.MOST_GRADIENT_NORM / (Math.sqrt(squares) + 1e-6));
        float size = (float) (rate / (1 - StrictMath.pow(FIRST_DECAY, steps)));
        float correction = (float) (1 / (1 - StrictMath.pow(SECOND_DECAY, steps)));
        for (int i = 0; i < parameters.size(); i++) {
            average(firsts.get(i), seconds.get(i), gradient.get(i), clip);
            move(parameters.get(i), firsts.get(i), seconds.get(i), size, correction);
        }
    }

    private static void average(float[] first, float[] second, float[] slopes, float clip) {
        for (int i = 0; i < first.length; i++) {
            float slope = slopes[i] * clip + FLOOR;
            first[i] = FIRST_DECAY * first[i] + (1 - FIRST_DECAY) * slope;
            second[i] = SECOND_DECAY * second[i] + (1 - SECOND_DECAY) * slope * slope;
        }
    }

    private static void move(float[] values, float[] first, float[] second, float size, float correction) {
        for (int i = 0; i < values.length; i++) {
            values[i] -= size * first[i] / ((float) Math.sqrt(second[i] * correction) + EPSILON);
        }
    }
}
