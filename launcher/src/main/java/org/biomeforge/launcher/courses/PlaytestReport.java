package org.biomeforge.launcher.courses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.course.Course;
import org.biomeforge.course.Decimals;
import org.biomeforge.course.Playtest;
import org.biomeforge.launcher.cli.JsonText;
import org.biomeforge.launcher.cli.TextTable;

/** What {@code course --test} prints. */
final class PlaytestReport {
    private record Failing(int segment, int failures, Map<String, Integer> causes) {}

    private record Report(int runs, int finished, List<Failing> failing) {}

    private PlaytestReport() {}

    static String text(Playtest playtest) {
        String verdict = "The Solver finished " + playtest.finished() + " of " + playtest.runs() + " runs.";
        if (playtest.troubles().isEmpty()) {
            return verdict;
        }
        Course course = playtest.course();
        TextTable table = new TextTable("WHERE", "FAILED", "HOW", "WHAT IT IS");
        for (Playtest.Trouble trouble : playtest.troubles()) {
            table.add(
                    "segment " + course.numberOf(trouble.segment()),
                    trouble.count() + " of " + playtest.runs(),
                    trouble.failures().entrySet().stream()
                            .map(cause ->
                                    cause.getValue() + " " + cause.getKey().text())
                            .collect(Collectors.joining(", ")),
                    Decimals.list(course.describe(trouble.segment())));
        }
        return verdict + " Segments are counted from 1.\n\n" + table;
    }

    static String json(Playtest playtest) {
        List<Failing> failing = playtest.troubles().stream()
                .map(trouble -> {
                    Map<String, Integer> causes = new LinkedHashMap<>();
                    trouble.failures().forEach((status, count) -> causes.put(status.id(), count));
                    return new Failing(playtest.course().numberOf(trouble.segment()), trouble.count(), causes);
                })
                .toList();
        return JsonText.of(new Report(playtest.runs(), playtest.finished(), failing));
    }
}
