package org.biomeforge.api.map;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.internal.Numbers;

/** How far it is across a cell in the game's world, such as 5 ft. A hex is measured across its flats. */
public record CellSize(double length, Unit unit) {
    private static final double LEAST = 0.001;
    private static final double MOST = 10_000;
    private static final Pattern WRITTEN = Pattern.compile("([-+0-9.,]++)[ \t\u00a0]*+(.++)");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2},[0-9]{3}");

    /** A unit of length. */
    public enum Unit {
        FEET(0.3048, "ft", "ft.", "foot", "feet", "'"),
        YARDS(0.9144, "yd", "yd.", "yard", "yards"),
        MILES(1609.344, "mi", "mi.", "mile", "miles"),
        METERS(1, "m", "metre", "metres", "meter", "meters"),
        KILOMETERS(1000, "km", "kilometre", "kilometres", "kilometer", "kilometers");

        private final double meters;
        private final List<String> spellings;

        Unit(double meters, String... spellings) {
            this.meters = meters;
            this.spellings = List.of(spellings);
        }

        /** @throws InputException if it is neither a unit's symbol nor its name */
        public static Unit named(String word) {
            for (Unit unit : values()) {
                if (unit.spellings.contains(word.toLowerCase(Locale.ROOT))) {
                    return unit;
                }
            }
            throw new InputException(Suggestions.unknown(
                    "unit", word, Arrays.stream(values()).map(Unit::symbol).collect(Collectors.toList())));
        }

        /** One of ft, yd, mi, m and km. */
        public String symbol() {
            return spellings.get(0);
        }
    }

    /** @throws InputException if the length is out of range */
    public CellSize {
        if (!(length >= LEAST && length <= MOST)) {
            throw new InputException("a cell's size is from 0.001 to 10000 of its unit, not " + length);
        }
    }

    /** @throws InputException if it is not like {@code 5 ft} or {@code 1,5 metres} */
    public static CellSize parse(String text) {
        Matcher written = WRITTEN.matcher(text.trim());
        if (!written.matches() || THOUSANDS.matcher(written.group(1)).matches()) {
            throw new InputException("a cell's size is a plain number and a unit, such as 5 ft or 1.5 m, not "
                    + Suggestions.quote(text));
        }
        return new CellSize(
                Numbers.number("a cell's size", written.group(1), LEAST, MOST), Unit.named(written.group(2)));
    }

    /** Its length in metres, whatever its unit. */
    public double meters() {
        return length * unit.meters;
    }

    /** The distance across that many cells, in words such as "35 ft". */
    public String across(int cells) {
        BigDecimal total = BigDecimal.valueOf(length).multiply(BigDecimal.valueOf(cells));
        return total.stripTrailingZeros().toPlainString() + " " + unit.symbol();
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return across(1);
    }
}
