package org.biomeforge.settlement.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Grid;
import org.biomeforge.shared.settlement.Amount;
import org.biomeforge.shared.settlement.Settlement;

/** How many of each way and prefab one map is to have: as the biome says, or as the option {@code count} does. */
final class Counts {
    static final String OPTION = "count";

    private static final Pattern ENTRY = Pattern.compile("([^:]+):([0-9]{1,3})(?:-([0-9]{1,3}))?");

    private final Map<String, Amount> byName = new LinkedHashMap<>();
    private final Set<String> named = new HashSet<>();
    private final int area;
    private final boolean cramped;

    /** @throws InputException if the option cannot be read, or names something that the settlement lacks */
    Counts(Settlement settlement, String option, Grid grid) {
        area = grid.area();
        cramped = Math.min(grid.width(), grid.height()) < settlement.smallest();
        settlement.ways().forEach(way -> byName.put(way.name(), way.count()));
        settlement.prefabs().forEach(prefab -> byName.put(prefab.name(), prefab.count()));
        for (String entry : option.replaceAll(" *: *", ":").split("[, ]+", -1)) {
            if (!entry.isEmpty()) {
                read(entry);
            }
        }
    }

    private void read(String entry) {
        Matcher parts = ENTRY.matcher(entry);
        if (!parts.matches()) {
            throw new InputException("the option " + OPTION + " lists NAME:N or NAME:MIN-MAX, with commas between, not "
                    + Suggestions.quote(entry));
        }
        if (!byName.containsKey(parts.group(1))) {
            throw new InputException(Suggestions.unknown("way or prefab", parts.group(1), byName.keySet()));
        }
        int least = Integer.parseInt(parts.group(2));
        int most = parts.group(3) == null ? least : Integer.parseInt(parts.group(3));
        byName.put(parts.group(1), new Amount(least, 1, most));
        named.add(parts.group(1));
    }

    /** Whether the map is below the settlement's smallest size. */
    boolean isCramped() {
        return cramped;
    }

    /** Whether the map may have fewer than the {@linkplain #least least}. What the user has asked for is never given up. */
    boolean mayLack(String name) {
        return cramped && !named.contains(name);
    }

    int least(String name) {
        return (int) Objects.requireNonNull(byName.get(name)).min();
    }

    int wanted(String name) {
        return Objects.requireNonNull(byName.get(name)).wholeAt(area);
    }
}
