package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/**
 * The goals that a user makes binding.
 *
 * @param all whether the biome's own bind too
 * @param ranges by the ids of their measures; each takes the place of the biome's goal for that measure
 */
public record GoalSpec(boolean all, Map<String, Range> ranges) {
    public static final GoalSpec NONE = new GoalSpec(false, Map.of());
    public static final GoalSpec ALL = new GoalSpec(true, Map.of());

    private static final Pattern NUMBER =
            Pattern.compile("-?(?:[0-9]{1,18}(?:\\.[0-9]{1,30})?|\\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,2})?");

    public GoalSpec {
        ranges = Collections.unmodifiableMap(new LinkedHashMap<>(ranges));
    }

    public static GoalSpec of(Map<String, Range> ranges) {
        return new GoalSpec(false, ranges);
    }

    /** Reads goals such as "route=1..1.5", "open=..0.1", "regions=1" and "all". Two for one measure must both hold. */
    public static GoalSpec parse(List<String> texts) {
        boolean all = false;
        Map<String, Range> ranges = new LinkedHashMap<>();
        for (String text : texts) {
            if (text.trim().equals("all")) {
                all = true;
                continue;
            }
            int equals = text.indexOf('=');
            if (equals < 1) {
                throw malformed(text);
            }
            String name = text.substring(0, equals).trim();
            ranges.merge(name, range(text.substring(equals + 1).trim(), text), (one, other) -> both(name, one, other));
        }
        return new GoalSpec(all, ranges);
    }

    /** A least value below 0 counts as 0, as it may when a script takes a tolerance off a small target. */
    private static Range range(String written, String goal) {
        int dots = written.indexOf("..");
        if (written.isEmpty()) {
            throw malformed(goal);
        }
        double min = end(dots < 0 ? written : written.substring(0, dots), Range.ANY.min(), goal);
        double max = end(dots < 0 ? written : written.substring(dots + 2), Range.ANY.max(), goal);
        if (max < 0) {
            throw malformed(goal);
        }
        if (min > max) {
            throw new InputException("the goal " + Suggestions.quote(goal) + " has its larger number first");
        }
        return new Range(Math.max(0, min), max);
    }

    private static double end(String written, double otherwise, String goal) {
        String number = written.trim();
        if (!number.isEmpty() && !NUMBER.matcher(number).matches()) {
            throw malformed(goal);
        }
        return number.isEmpty() ? otherwise : Double.parseDouble(number);
    }

    private static InputException malformed(String goal) {
        String advice = goal.contains("%") ? "; write a share as a fraction, so 0.3 for 30%" : "";
        return new InputException("a goal is NAME=MIN..MAX with numbers from 0 up, such as passable=0.3..0.5 or"
                + " route=1.., or it is all; not " + Suggestions.quote(goal) + advice);
    }

    private static Range both(String name, Range one, Range other) {
        double min = Math.max(one.min(), other.min());
        double max = Math.min(one.max(), other.max());
        if (min > max) {
            throw new InputException(Suggestions.quote(name) + " cannot be both " + one + " and " + other);
        }
        return new Range(min, max);
    }

    /** As {@link #parse} reads them. */
    public List<String> texts() {
        List<String> texts = new ArrayList<>(all ? List.of("all") : List.of());
        ranges.forEach((name, range) ->
                texts.add(name + "=" + range.min() + ".." + (Double.isFinite(range.max()) ? range.max() : "")));
        return texts;
    }

    public boolean isEmpty() {
        return !all && ranges.isEmpty();
    }

    /** @throws InputException for a measure that is not installed, or if the biome has no goals for {@link #all} to bind */
    public Map<String, Range> resolve(Biome biome, Catalog catalog) {
        if (all && biome.goals().isEmpty()) {
            throw new InputException("the biome " + biome.id() + " has no goals of its own to make binding;"
                    + " name one, such as passable=0.3..0.5");
        }
        Map<String, Range> goals = new LinkedHashMap<>(all ? biome.goals() : Map.of());
        goals.putAll(ranges);
        goals.keySet().forEach(id -> catalog.get(Kind.MEASURE, id, biome.topology()));
        return goals;
    }
}
