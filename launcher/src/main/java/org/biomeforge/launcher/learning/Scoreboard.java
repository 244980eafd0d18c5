package org.biomeforge.launcher.learning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.launcher.cli.JsonText;
import org.biomeforge.launcher.cli.TextTable;
import org.biomeforge.train.EditScore;
import org.biomeforge.train.GoalScore;
import org.biomeforge.train.MapOutcome;
import org.biomeforge.train.MapSheet;
import org.biomeforge.train.Playability;

/** The rows of {@code evaluate}, in a table for each kind of thing that was judged. */
final class Scoreboard {
    private final List<GoalScore> scores = new ArrayList<>();
    private final Map<String, Playability> levels = new LinkedHashMap<>();
    private final Map<String, EditScore> edits = new LinkedHashMap<>();
    private final MapSheet sheet = new MapSheet();

    void add(String name, Engine engine, List<MapOutcome> outcomes) {
        Request request = outcomes.get(0).request();
        String row = name + " " + request.extent();
        Function<MapOutcome, Optional<Verdict>> judged =
                outcome -> outcome.map().flatMap(map -> engine.judge(map, request.biome()));
        Function<MapOutcome, String> verdict =
                judged.andThen(found -> found.map(Verdict::toString).orElse(""));
        Predicate<MapOutcome> playable =
                outcome -> judged.apply(outcome).filter(Verdict::isPlayable).isPresent();
        if (request.from().isPresent()) {
            EditScore score = EditScore.of(engine, outcomes);
            edits.put(row, score);
            sheet.add(row + ": " + percent(score.success()) + " reach the goal", outcomes, verdict, playable);
            return;
        }
        GoalScore score = GoalScore.of(
                name, outcomes.stream().map(outcome -> outcome.audited(engine)).toList());
        scores.add(score);
        if (request.biome().game().isPresent()) {
            Playability level = Playability.of(engine, outcomes);
            levels.put(row, level);
            sheet.add(
                    row + ": " + percent(level.playableWithBacktracking()) + " are playable",
                    outcomes,
                    verdict,
                    playable);
        } else {
            sheet.add(
                    row + ": " + percent(score.success()) + " meet all goals",
                    outcomes,
                    Scoreboard::missedGoals,
                    MapOutcome::meetsAllGoals);
        }
    }

    private static String missedGoals(MapOutcome outcome) {
        String missed = outcome.request().biome().goals().keySet().stream()
                .filter(goal -> !outcome.meets(goal))
                .collect(Collectors.joining(", "));
        return missed.isEmpty() ? "" : "misses " + missed;
    }

    MapSheet sheet() {
        return sheet;
    }

    String toJson() {
        return JsonText.of(new TreeMap<>(Map.of("scores", scores, "levels", levels, "edits", edits)));
    }

    String toText() {
        StringJoiner tables = new StringJoiner("\n\n");
        if (!scores.isEmpty()) {
            tables.add(
                    (levels.isEmpty() ? goalTable() : levelTable()).toString().stripTrailing());
        }
        if (!edits.isEmpty()) {
            tables.add(editTable().toString().stripTrailing());
        }
        return tables.toString();
    }

    private TextTable goalTable() {
        TextTable table = new TextTable(
                "METHOD",
                "SIZE",
                "ALL GOALS",
                "95% RANGE",
                "VALID",
                "C",
                "B",
                "E",
                "BACKTRACKS",
                "MS",
                "KL",
                "HAMMING",
                "EACH GOAL");
        scores.forEach(score -> table.add(
                score.policy(),
                score.size(),
                percent(score.success()),
                range(score.successLow(), score.successHigh()),
                percent(score.valid()),
                decimal(score.completeness(), 2),
                decimal(score.coherence(), 2),
                decimal(score.efficiency(), 1),
                decimal(score.backtracks(), 1),
                decimal(score.milliseconds(), 3),
                decimal(score.diversity().divergence(), 2),
                decimal(score.diversity().hamming(), 2),
                listed(score.goals(), share -> Math.round(share * 100) + "%")));
        return table;
    }

    private TextTable levelTable() {
        TextTable table = new TextTable(
                "METHOD AND SIZE",
                "PLAYABLE",
                "95% RANGE",
                "CONTRADICTIONS",
                "PLAYABLE WITH BACKTRACKING",
                "KL",
                "HAMMING");
        levels.forEach((name, level) -> table.add(
                name,
                percent(level.playable()),
                range(level.playableLow(), level.playableHigh()),
                percent(level.contradictions()),
                percent(level.playableWithBacktracking()),
                decimal(level.diversity().divergence(), 2),
                decimal(level.diversity().hamming(), 2)));
        return table;
    }

    private TextTable editTable() {
        TextTable table = new TextTable(
                "METHOD AND SIZE", "GOAL", "95% RANGE", "PLAYABLE", "CHANGED", "STEPS", "MS", "KL", "HAMMING", "MEANS");
        edits.forEach((name, edit) -> table.add(
                name,
                percent(edit.success()),
                range(edit.successLow(), edit.successHigh()),
                percent(edit.playable()),
                percent(edit.changed()),
                decimal(edit.steps(), 0),
                decimal(edit.milliseconds(), 1),
                decimal(edit.diversity().divergence(), 2),
                decimal(edit.diversity().hamming(), 2),
                listed(edit.measures(), mean -> decimal(mean, 1))));
        return table;
    }

    private static String listed(Map<String, Double> figures, Function<Double, String> written) {
        return figures.entrySet().stream()
                .map(figure -> figure.getKey() + " " + written.apply(figure.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String percent(double share) {
        return decimal(share * 100, 1) + "%";
    }

    private static String range(double low, double high) {
        return decimal(low * 100, 1) + "-" + decimal(high * 100, 1);
    }

    private static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
