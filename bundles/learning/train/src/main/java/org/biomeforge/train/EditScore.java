package org.biomeforge.train;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.pcgrl.PcgrlProblem;

/**
 * How an editing generator did on a run of random levels.
 *
 * @param success the share that reached the game's goal, from {@code successLow} to {@code successHigh} with 95% confidence
 * @param changed the mean share of the cells that differ from the start
 * @param measures the mean of each of the game's figures, over the playable levels
 * @param diversity of the playable levels, by 3x3 patterns
 */
public record EditScore(
        int levels,
        double success,
        double successLow,
        double successHigh,
        double playable,
        double changed,
        double steps,
        double milliseconds,
        Map<String, Double> measures,
        Diversity diversity) {
    private static final int PATTERN_SIDE = 3;

    private record EditedLevel(TileMap map, Verdict verdict, boolean isGoal, double changed) {}

    /** The same request, made to start from the random level of its seed, so that the start is known. */
    public static Request.Builder fromRandomLevel(Engine engine, Request.Builder builder) {
        Request request = builder.build();
        Biome biome = request.biome();
        PcgrlProblem problem =
                new PcgrlProblem(engine.catalog(), biome, TileVocabulary.of(biome), request.width(), request.height());
        return request.toBuilder()
                .from(problem.toMap(problem.start(Seeds.of(request.seed())))
                        .seed(request.seed())
                        .build());
    }

    /** @param outcomes of requests {@link #fromRandomLevel} */
    public static EditScore of(Engine engine, List<MapOutcome> outcomes) {
        List<EditedLevel> edits = outcomes.stream()
                .flatMap(outcome -> outcome.map().map(map -> judge(engine, outcome.request(), map)).stream())
                .toList();
        List<EditedLevel> playable =
                edits.stream().filter(edit -> edit.verdict.isPlayable()).toList();
        Map<String, Double> measures = new LinkedHashMap<>();
        playable.forEach(edit -> edit.verdict
                .measures()
                .forEach((name, value) -> measures.merge(name, (double) value / playable.size(), Double::sum)));
        int levels = outcomes.size();
        double success = edits.stream().filter(EditedLevel::isGoal).count() / (double) levels;
        return new EditScore(
                levels,
                success,
                GoalScore.wilson(success, levels, -GoalScore.Z),
                GoalScore.wilson(success, levels, GoalScore.Z),
                playable.size() / (double) levels,
                edits.stream().mapToDouble(EditedLevel::changed).average().orElse(0),
                GoalScore.mean(outcomes, outcome -> outcome.effort().choices()),
                GoalScore.mean(outcomes, outcome -> outcome.nanos() / 1e6),
                measures,
                Diversity.of(playable.stream().map(EditedLevel::map).toList(), PATTERN_SIDE));
    }

    private static EditedLevel judge(Engine engine, Request request, TileMap map) {
        Biome biome = request.biome();
        TileMap start = request.from().orElseThrow();
        Verdict verdict = engine.judge(map, biome).orElseThrow();
        Game game = engine.catalog().get(Kind.GAME, biome.game().orElseThrow());
        return new EditedLevel(
                map,
                verdict,
                game.isGoal(engine.judge(start, biome).orElseThrow(), verdict),
                Diversity.hamming(start, map));
    }
}
