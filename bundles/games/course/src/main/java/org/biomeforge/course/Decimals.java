package org.biomeforge.course;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;

/** Numbers as courses' files and messages show them. */
public final class Decimals {
    private static final double LARGEST_IN_FULL = 1e12;

    private Decimals() {}

    /** To the millimetre or the thousandth of a degree. */
    public static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    /** With no needless zeros. It reads back as the same number. */
    public static String text(double value) {
        return Math.abs(value) < LARGEST_IN_FULL
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** As in "length 20, turn -12.5", to one decimal. */
    public static String list(Map<String, Double> numbers) {
        return numbers.entrySet().stream()
                .map(number -> number.getKey() + " " + text(Math.round(number.getValue() * 10) / 10.0))
                .collect(Collectors.joining(", "));
    }
}
