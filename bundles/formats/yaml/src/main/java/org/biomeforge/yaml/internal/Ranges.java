package org.biomeforge.yaml.internal;

import java.util.regex.Pattern;
import org.biomeforge.api.biome.Range;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** Reads {@code {min: 1, max: 3}}, with either bound optional; a bare number is both bounds. */
final class Ranges {
    static final Keys<double[]> KEYS = new Keys<double[]>("key")
            .with("min", (bounds, value) -> bounds[0] = value.number())
            .with("max", (bounds, value) -> bounds[1] = value.number());

    private static final Pattern FROM_TO = Pattern.compile("[0-9] *+(-|\\.\\.|to) *+[0-9]");

    private Ranges() {}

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
