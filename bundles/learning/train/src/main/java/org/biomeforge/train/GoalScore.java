package org.biomeforge.train;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.biomeforge.api.Request;

/**
 * How one policy or generator did on a run of seeds, each tried once. Figures other than the shares are means.
 *
 * @param policy what the user called it
 * @param success the share of maps that met all goals, from {@code successLow} to {@code successHigh} with 95% confidence
 * @param goals the share that met each goal
 * @param valid the share that kept every rule of the biome
 * @param completeness the paper's C; {@code coherence} is its B and {@code efficiency} its E
 */
public record GoalScore(
        String policy,
        String generator,
        String size,
        int maps,
        double success,
        double successLow,
        double successHigh,
        Map<String, Double> goals,
        double valid,
        double completeness,
        double coherence,
        double efficiency,
        double backtracks,
        double milliseconds,
        Diversity diversity) {
    static final double Z = 1.959964;

    public static GoalScore of(String policy, List<MapOutcome> outcomes) {
        Request request = outcomes.get(0).request();
        Map<String, Double> goals = new LinkedHashMap<>();
        request.biome()
                .goals()
                .keySet()
                .forEach(goal -> goals.put(goal, mean(outcomes, outcome -> outcome.meets(goal) ? 1 : 0)));
        double success = mean(outcomes, outcome -> outcome.meetsAllGoals() ? 1 : 0);
        return new GoalScore(
                policy,
                request.generator(),
                request.extent().toString(),
                outcomes.size(),
                success,
                wilson(success, outcomes.size(), -Z),
                wilson(success, outcomes.size(), Z),
                goals,
                mean(outcomes, outcome -> outcome.audit().isValid() ? 1 : 0),
                mean(outcomes, MapOutcome::completeness),
                mean(outcomes, MapOutcome::coherence),
                mean(outcomes, MapOutcome::efficiency),
                mean(outcomes, outcome -> outcome.effort().backtracks()),
                mean(outcomes, outcome -> outcome.nanos() / 1e6),
                Diversity.of(outcomes.stream()
                        .flatMap(outcome -> outcome.map().stream())
                        .toList()));
    }

    /** One end of Wilson's score interval, which stays sensible near 0 and 1. */
    static double wilson(double share, int count, double z) {
        double end = (share
                        + z * z / (2 * count)
                        + z * Math.sqrt(share * (1 - share) / count + z * z / (4.0 * count * count)))
                / (1 + z * z / count);
        return Math.max(0, Math.min(1, end));
    }

    static double mean(List<MapOutcome> outcomes, ToDoubleFunction<MapOutcome> figure) {
        return outcomes.stream().mapToDouble(figure).average().orElse(0);
    }
}
