package org.biomeforge.launcher.maps;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Review;
import org.biomeforge.launcher.cli.JsonText;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.TextTable;
import org.jspecify.annotations.Nullable;

/** What {@code review} prints, as text or as JSON. */
final class ReviewOutput {
    /** Only those of a stacked map have a {@code z} and {@code levels}. */
    private record Cells(int x, int y, @Nullable Integer z, int width, int height, @Nullable Integer levels) {
        static Cells of(Box box, boolean isStacked) {
            Area area = box.area();
            return new Cells(
                    area.west(),
                    area.north(),
                    isStacked ? box.bottom() : null,
                    area.width(),
                    area.height(),
                    isStacked ? box.levels() : null);
        }

        @Override
        public String toString() {
            String first = x + "," + y + (z == null ? "" : "," + z);
            String last = (x + width - 1) + "," + (y + height - 1)
                    + (z == null || levels == null ? "" : "," + (z + levels - 1));
            return first.equals(last) ? first : first + ":" + last;
        }
    }

    private record Remark(String severity, String topic, String message, List<Cells> cells, List<String> edits) {}

    private record Entry(
            String critic,
            String summary,
            Map<String, Integer> scores,
            Map<String, BigDecimal> measures,
            List<Remark> findings) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(String critic, Review review, Topology topology) {
        Map<String, BigDecimal> measures = new LinkedHashMap<>();
        review.measures().forEach((name, value) -> {
            BigDecimal rounded =
                    BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
            measures.put(name, rounded.setScale(Math.max(0, rounded.scale())));
        });
        List<Remark> remarks = review.findings().stream()
                .map(finding -> new Remark(
                        finding.severity().name().toLowerCase(Locale.ROOT),
                        finding.topic(),
                        finding.message(),
                        finding.boxes().stream()
                                .map(box -> Cells.of(box, topology.hasLevels()))
                                .toList(),
                        finding.edits()))
                .toList();
        entries.add(new Entry(critic, review.summary(), review.scores(), measures, remarks));
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    String toJson() {
        return JsonText.of(Map.of("reviews", entries));
    }

    /** @param map is named in each suggested edit */
    String toText(Path map) {
        return entries.stream().map(entry -> toText(entry, map)).collect(Collectors.joining("\n\n"));
    }

    private static String toText(Entry entry, Path map) {
        StringJoiner text = new StringJoiner("\n");
        text.add(entry.critic + ": " + entry.summary).add("");
        TextTable figures = entry.scores.isEmpty()
                ? new TextTable("MEASURE", "VALUE")
                : new TextTable("SCORE", "OF " + Review.BEST_SCORE);
        entry.scores.forEach((name, score) -> figures.add(name, score.toString()));
        if (!entry.scores.isEmpty()) {
            figures.add("", "");
            figures.add("MEASURE", "VALUE");
        }
        entry.measures.forEach((name, value) -> figures.add(name, value.toPlainString()));
        text.add(figures.toString()).add("");
        for (Remark remark : entry.findings) {
            String where = remark.cells.stream().map(Cells::toString).collect(Collectors.joining(" "));
            text.add(remark.severity + (where.isEmpty() ? "" : " at " + where) + ": " + remark.message);
            remark.edits.forEach(edit -> text.add("    biomeforge edit " + Notation.quoted(map) + " " + edit));
        }
        return entry.findings.isEmpty() ? text.add("No findings.").toString() : text.toString();
    }
}
