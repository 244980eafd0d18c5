package org.biomeforge.yaml.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.yaml.Value;

/** Single values that several keys take, so that all are written and refused alike. */
final class Scalars {
    private Scalars() {}

    /** From 0 to 1, or from 0% to 100%. */
    static double fraction(Value value) {
        return value.text().endsWith("%") ? value.percentage() / 100 : value.numberWithin(0, 1);
    }

    /** One of some constants, by its name in any case. */
    static <T extends Enum<T>> T oneOf(Value value, String kind, List<T> constants) {
        Map<String, T> byName = new LinkedHashMap<>();
        constants.forEach(constant -> byName.put(constant.name().toLowerCase(Locale.ROOT), constant));
        return oneOf(value, kind, byName);
    }

    /** @param byName in lower case */
    static <T> T oneOf(Value value, String kind, Map<String, T> byName) {
        T named = byName.get(value.text().toLowerCase(Locale.ROOT));
        if (named == null) {
            throw value.wrong(Suggestions.unknown(kind, value.text(), byName.keySet()));
        }
        return named;
    }
}
