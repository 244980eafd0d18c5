package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.biome.ZoneLayout.Heading;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.input.Allowance;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** The settings under a zone's {@code noise}, {@code center}, {@code route} or {@code near}, while they are read. */
final class ZoneLayouts {
    private static final int LONGEST = 4096;
    private static final int LEAST_SPACING = 4;
    private static final int MOST_STEPS = 16;
    private static final int MOST_ROWS = 512;
    private static final Map<String, Heading> HEADINGS =
            Map.of("east-west", Heading.EAST_WEST, "north-south", Heading.NORTH_SOUTH, "any", Heading.EITHER);

    static final Keys<ZoneLayouts> NOISE = new Keys<ZoneLayouts>("key of noise")
            .with("scale", (layout, value) -> layout.scale = value.numberWithin(2, LONGEST))
            .with("min", (layout, value) -> layout.min = Scalars.fraction(value))
            .with("max", (layout, value) -> layout.max = Scalars.fraction(value));

    static final Keys<ZoneLayouts> CENTER = new Keys<ZoneLayouts>("key of center")
            .with("radius", ZoneLayouts::readRadius)
            .with("every", (layout, value) -> layout.every = value.numberWithin(LEAST_SPACING, LONGEST))
            .with("wander", (layout, value) -> layout.wander = Scalars.fraction(value))
            .with("chance", (layout, value) -> layout.chance = Scalars.fraction(value));

    static final Keys<ZoneLayouts> ROUTE = new Keys<ZoneLayouts>("key of route")
            .with("across", (layout, value) -> layout.across = heading(value))
            .with("between", (layout, value) -> layout.zone = value)
            .with("every", (layout, value) -> layout.every = value.numberWithin(LEAST_SPACING, LONGEST))
            .with("offset", (layout, value) -> layout.offset = Scalars.fraction(value))
            .with("wander", (layout, value) -> layout.wander = Scalars.fraction(value))
            .with("straight", (layout, value) -> layout.straight = value.count(MOST_STEPS))
            .with("edge", (layout, value) -> layout.edge = value.text());

    static final Keys<ZoneLayouts> NEAR = new Keys<ZoneLayouts>("key of near")
            .with("zone", (layout, value) -> layout.zone = value)
            .with("steps", (layout, value) -> layout.steps = value.count(MOST_STEPS));

    private double scale = 12;
    private double min;
    private double max = 1;
    private double radius = 0.25;
    private boolean isFraction = true;
    private double every = ZoneLayout.ONCE;
    private double wander = 0.5;
    private double chance = 1;
    private double offset;
    private int straight = 1;
    private int steps = 1;
    private String edge = "";
    private @Nullable Heading across;
    private @Nullable Value zone;

    private ZoneLayouts() {}

    /** A layout as it is written, which may depend on an earlier zone. */
    record Written(Value place, ZoneLayout layout, Optional<Value> zone) {
        Written(Value place, ZoneLayout layout) {
            this(place, layout, Optional.empty());
        }
    }

    static Written noise(Value value) {
        ZoneLayouts read = NOISE.read(value, new ZoneLayouts());
        if (read.min >= read.max || (read.min == 0 && read.max == 1)) {
            throw value.wrong("noise needs a 'min' or a 'max' between 0 and 1, and 'min' must be the lower");
        }
        return new Written(value, new ZoneLayout.Noise(read.scale, read.min, read.max));
    }

    static Written center(Value value) {
        ZoneLayouts read = CENTER.read(value, new ZoneLayouts());
        return new Written(
                value, new ZoneLayout.Center(read.radius, read.isFraction, read.every, read.wander, read.chance));
    }

    static Written route(Value value) {
        ZoneLayouts read = ROUTE.read(value, new ZoneLayouts());
        if (read.zone != null && (read.across != null || read.every != ZoneLayout.ONCE || read.offset != 0)) {
            throw value.wrong("a route 'between' a zone's centres has no 'across', 'every' or 'offset'");
        }
        Heading usual = read.zone != null ? Heading.BETWEEN_CENTERS : Heading.EITHER;
        Heading heading = read.across != null ? read.across : usual;
        return new Written(
                value,
                new ZoneLayout.Route(heading, read.every, read.offset, read.wander, read.straight, read.edge),
                Optional.ofNullable(read.zone));
    }

    static Written near(Value value) {
        ZoneLayouts read = NEAR.read(value, new ZoneLayouts());
        if (read.zone == null) {
            throw value.wrong("near needs the 'zone' that it lies near");
        }
        return new Written(value, new ZoneLayout.Near(read.zone.text(), read.steps), Optional.of(read.zone));
    }

    /** A list of rows, or a block of text. */
    static Written sketch(Value value) {
        List<String> rows = new ArrayList<>();
        Allowance lines = new Allowance("the sketch has", MOST_ROWS, "rows");
        for (Value item : value.items()) {
            List<String> more = List.of(item.text().split("\n"));
            lines.spend(more.size());
            rows.addAll(more);
        }
        if (rows.stream().allMatch(row -> row.matches("[. ]*"))) {
            throw value.wrong(
                    "the sketch marks no cell; write rows such as \"..##\" in quotes, with # inside the zone");
        }
        return new Written(value, new ZoneLayout.Drawn(rows));
    }

    private void readRadius(Value value) {
        isFraction = value.text().endsWith("%");
        radius = isFraction ? Scalars.fraction(value) : value.numberWithin(0, LONGEST);
    }

    private static Heading heading(Value value) {
        Heading heading = HEADINGS.get(value.text().toLowerCase(Locale.ROOT));
        if (heading == null) {
            throw value.wrong(
                    "a route goes across east-west, north-south or any, not " + Suggestions.quote(value.text()));
        }
        return heading;
    }
}
