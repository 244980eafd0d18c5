package org.biomeforge.launcher.courses;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.course.Agents;
import org.biomeforge.course.Decimals;
import org.biomeforge.course.Style;
import org.biomeforge.course.train.DialStep;
import org.biomeforge.course.train.Score;
import org.biomeforge.course.train.ValidationTracks;
import org.biomeforge.launcher.cli.SeedSeries;
import org.biomeforge.launcher.cli.TextTable;

/**
 * What {@code course --evaluate} prints.
 *
 * @param players the first of them also makes the courses
 */
record EvaluationReport(List<Agents> players, int runs) {
    EvaluationReport {
        for (Agents player : players) {
            if (!player.physics().equals(players.get(0).physics())) {
                throw new InputException(Kind.POLICY.describe(player.id()) + " learned other physics than "
                        + Kind.POLICY.describe(players.get(0).id()) + ", so they cannot play the same courses");
            }
        }
    }

    String dial(Style style, SeedSeries seeds) {
        Agents maker = players.get(0);
        List<String> measures = maker.game().measures();
        List<String> headings = new ArrayList<>(List.of("DIFFICULTY", "LAMBDA", "COURSES"));
        measures.forEach(name -> headings.add(name.toUpperCase(Locale.ROOT)));
        headings.add("IN THE AIR");
        headings.add("PLAIN AS LAID");
        players.forEach(player -> headings.add("SUCCESS OF " + player.id()));
        TextTable table = new TextTable(headings.toArray(String[]::new));
        for (double difficulty : DialStep.DIFFICULTIES) {
            DialStep step = DialStep.of(
                    maker,
                    difficulty,
                    style,
                    IntStream.range(0, seeds.count()).mapToObj(seeds::at).toList());
            List<String> row = new ArrayList<>(List.of(
                    Decimals.text(difficulty),
                    String.format(Locale.ROOT, "%.2f", step.lambda()),
                    Integer.toString(step.made().size())));
            measures.forEach(name -> row.add(String.format(Locale.ROOT, "%.2f", step.mean(name))));
            row.add(percent(step.airShare()));
            row.add(percent(step.successAsLaid(seeds.first())));
            players.forEach(
                    player -> row.add(percent(step.playedBy(player, runs).success())));
            table.add(row.toArray(String[]::new));
        }
        return table.toString();
    }

    String validation() {
        TextTable table = new TextTable("ON THE VALIDATION TRACKS", "SUCCESS", "TRACKS EVER FINISHED");
        for (Agents player : players) {
            Score score = Score.of(ValidationTracks.of(player.physics()).values(), player, ValidationTracks.RUNS);
            table.add(player.id(), percent(score.success()), percent(score.solved()));
        }
        return table.toString();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
