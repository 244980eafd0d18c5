package org.biomeforge.learned;

/**
 * Powers of e for turning biases into odds. Like {@link StrictMath#exp} it gives the same bits on every JVM, but that is
 * a native call on Java 17 and on Android, and a policy needs one for each tile at each choice.
 */
public final class Exponential {
    private static final double LN_2 = 0.6931471805599453;
    private static final int EXPONENT_BIAS = 1023;
    private static final int FRACTION_BITS = 52;

    /** Within this the result is a normal double. */
    private static final double MOST_POWER = 700;

    private static final int STEPS_AN_OCTAVE = 64;
    private static final double[] STEPS = new double[STEPS_AN_OCTAVE];

    static {
        for (int step = 0; step < STEPS_AN_OCTAVE; step++) {
            STEPS[step] = StrictMath.exp(step * LN_2 / STEPS_AN_OCTAVE);
        }
    }

    private Exponential() {}

    /** It is right to twelve digits. */
    public static double of(double power) {
        if (!(Math.abs(power) <= MOST_POWER)) {
            return StrictMath.exp(power);
        }
        // The power is some octaves, some steps, and a rest so small that a short series will do.
        int steps = (int) (power * (STEPS_AN_OCTAVE / LN_2));
        double rest = power - steps * (LN_2 / STEPS_AN_OCTAVE);
        double series = 1 + rest * (1 + rest * (1.0 / 2 + rest * (1.0 / 6 + rest * (1.0 / 24 + rest * (1.0 / 120)))));
        long octaves = steps >> Integer.numberOfTrailingZeros(STEPS_AN_OCTAVE);
        double scale = Double.longBitsToDouble((octaves + EXPONENT_BIAS) << FRACTION_BITS);
        return scale * STEPS[steps & (STEPS_AN_OCTAVE - 1)] * series;
    }
}
