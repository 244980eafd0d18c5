package org.biomeforge.bench.steer;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.train.steer.Targets;

/**
 * How single draws did on some targets.
 *
 * @param success the share that met all goals
 * @param byMeasure the share that met each of {@link HardTargets#MEASURES}
 */
record FirstDraws(double success, double[] byMeasure) {
    /** Begins a weigher for some goals. */
    interface Steerer extends BiFunction<Setting, Map<String, Range>, Weigher> {}

    static FirstDraws of(Engine engine, HardTargets hard, Steerer steerer, int firstTry, int tries) {
        int[] met = new int[HardTargets.MEASURES.size()];
        int successes = 0;
        for (int target = 0; target < hard.targets().size(); target++) {
            Map<String, Range> goals = hard.targets().get(target).goals();
            for (int attempt = firstTry; attempt < firstTry + tries; attempt++) {
                successes += Targets.draw(
                                engine,
                                hard.request(target, attempt)
                                        .extraRules(plan -> plan.prefer(steerer.apply(plan, goals))))
                        .map(map -> tally(Measures.of(map), goals, met))
                        .orElse(0);
            }
        }
        double draws = Math.max(1, tries * hard.targets().size());
        return new FirstDraws(
                successes / draws,
                Arrays.stream(met).mapToDouble(count -> count / draws).toArray());
    }

    /** Returns 1 if all goals are met. */
    private static int tally(Measures map, Map<String, Range> goals, int[] met) {
        int all = 1;
        for (int index = 0; index < met.length; index++) {
            String measure = HardTargets.MEASURES.get(index);
            int one = goals.getOrDefault(measure, Range.ANY).contains(map.get(measure)) ? 1 : 0;
            met[index] += one;
            all *= one;
        }
        return all;
    }
}
