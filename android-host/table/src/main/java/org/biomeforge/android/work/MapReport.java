package org.biomeforge.android.work;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Operations;

/**
 * How a map measures up. It may name secrets.
 *
 * @param reach whole sentences on whether the exit can be reached; empty if the map has none
 * @param measures those with a goal first
 */
public record MapReport(String reach, List<Measure> measures) {
    /** @param goal the map's own, or else its biome's */
    public record Measure(String id, double value, Optional<Range> goal) {
        public boolean isMissed() {
            return goal.filter(range -> !range.contains(value)).isPresent();
        }

        public String rounded() {
            return BigDecimal.valueOf(value)
                    .setScale(2, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }

    public static MapReport of(TileMap map, Operations operations) {
        Map<String, Range> goals = operations.goalsOf(map);
        List<Measure> measures = new ArrayList<>();
        operations
                .measure(map)
                .forEach((id, value) -> measures.add(new Measure(id, value, Optional.ofNullable(goals.get(id)))));
        measures.sort(Comparator.comparing(measure -> !measure.goal().isPresent()));
        return new MapReport(String.join(" ", Captions.ofReach(map, operations)), measures);
    }
}
