package org.biomeforge.yaml.internal;

import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** Reads {@code {min: 1, max: 3}}, with either bound optional; a bare number is both bounds. */
final class Ranges {
    static final Keys<double[]> KEYS = new Keys<double[]>("key")
            .with("min", (bounds, value) -> bounds[0] = value.number())
            .with("max", (bounds, value) -> bounds[1] = value.number());

    private static final Pattern FROM_TO = Pattern.compile("[0-9] *+(-|\\.\\.|to) *+[0-9]");

    private Ranges() {}

    /** The keys of {@code goals}: the shipped measures, and then those of plugins. */
    static Keys<Map<String, Range>> ofMeasures(Collection<String> installed) {
        Keys<Map<String, Range>> keys = new Keys<>("goal");
        Stream.concat(Measures.NAMES.stream(), installed.stream())
                .distinct()
                .forEach(measure -> keys.with(measure, (goals, value) -> goals.put(measure, read(value))));
        return keys;
    }

    static Range read(Value value) {
        if (value.isList()
                || !value.isMapping() && FROM_TO.matcher(value.text()).find()) {
            throw value.wrong("write a range as {min: 1, max: 3}");
        }
        if (!value.isMapping()) {
            return new Range(value.number(), value.number());
        }
        double[] bounds = KEYS.read(value, new double[] {Range.ANY.min(), Range.ANY.max()});
        return new Range(bounds[0], bounds[1]);
    }

    static Range readWhole(Value value) {
        Range range = read(value);
        if (range.min() != Math.floor(range.min()) || range.max() != Math.floor(range.max())) {
            throw value.wrong("a count is a whole number of cells; for a fraction of the map, use 'share'");
        }
        return range;
    }
}
