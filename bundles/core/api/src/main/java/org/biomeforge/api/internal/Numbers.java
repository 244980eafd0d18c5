package org.biomeforge.api.internal;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** Reads bounded numbers as people type them: 0,5 is a half, but neither 1,000 nor 1.000 is the whole number 1. */
public final class Numbers {
    private static final Pattern ANY = Pattern.compile("[-+]?([0-9]++([.,][0-9]*+)?|[.,][0-9]++)([eE][-+]?[0-9]++)?");
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]++(\\.0)?");

    private Numbers() {}

    /** @param subject what the message of a refusal starts with, such as "the option scale" */
    public static double number(String subject, String text, double least, double most) {
        return read(subject + " must be a number", ANY, text, least, most);
    }

    public static int whole(String subject, String text, int least, int most) {
        return (int) read(subject + " must be a whole number", WHOLE, text, least, most);
    }

    private static double read(String demand, Pattern form, String text, double least, double most) {
        double value = form.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new InputException(
                    demand + " from " + plain(least) + " to " + plain(most) + ", not " + Suggestions.quote(text));
        }
        return value;
    }

    private static String plain(double number) {
        return Double.isInfinite(number)
                ? String.valueOf(number)
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
