package org.biomeforge.train;

import java.util.List;
import java.util.function.Predicate;
import org.biomeforge.api.Engine;
import org.biomeforge.api.solve.Verdict;

/**
 * How a game's levels came out, each tried once.
 *
 * @param playable the share that met no contradiction and is playable, from {@code playableLow} to
 *     {@code playableHigh} with 95% confidence
 * @param contradictions the share that met one, which a solver that cannot backtrack would have lost
 * @param diversity of the playable levels, backtracked or not, by 3x3 patterns
 */
public record Playability(
        int levels,
        double playable,
        double playableLow,
        double playableHigh,
        double contradictions,
        double playableWithBacktracking,
        Diversity diversity) {
    private static final int PATTERN_SIDE = 3;

    /** @param outcomes of a biome that has a game */
    public static Playability of(Engine engine, List<MapOutcome> outcomes) {
        Predicate<MapOutcome> straight =
                outcome -> outcome.map().isPresent() && outcome.effort().backtracks() == 0;
        List<MapOutcome> good = outcomes.stream()
                .filter(outcome -> outcome.map()
                        .flatMap(map -> engine.judge(map, outcome.request().biome()))
                        .filter(Verdict::isPlayable)
                        .isPresent())
                .toList();
        int levels = outcomes.size();
        double playable = good.stream().filter(straight).count() / (double) levels;
        return new Playability(
                levels,
                playable,
                GoalScore.wilson(playable, levels, -GoalScore.Z),
                GoalScore.wilson(playable, levels, GoalScore.Z),
                outcomes.stream().filter(straight.negate()).count() / (double) levels,
                good.size() / (double) levels,
                Diversity.of(
                        good.stream().flatMap(outcome -> outcome.map().stream()).toList(), PATTERN_SIDE));
    }
}
