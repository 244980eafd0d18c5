package org.biomeforge.train.ppo;

/** A natural logarithm that is the same on every JVM, as Math's is not, and quick, as StrictMath's is not on Java 17. */
final class Logarithm {
    private static final double OF_TWO = 0.6931471805599453;

    private Logarithm() {}

    /** For a positive value, to float precision, by the series for 2 atanh((m - 1) / (m + 1)). */
    static float of(double value) {
        int exponent = Math.getExponent(value * Math.sqrt(2));
        double mantissa = Math.scalb(value, -exponent);
        double t = (mantissa - 1) / (mantissa + 1);
        double square = t * t;
        return (float) (exponent * OF_TWO
                + 2 * t * (1 + square * (1.0 / 3 + square * (0.2 + square * (1.0 / 7 + square / 9)))));
    }
}
