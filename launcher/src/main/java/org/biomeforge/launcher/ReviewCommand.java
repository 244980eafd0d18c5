package org.biomeforge.launcher;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.biomeforge.runtime.Lease;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge review}. */
@Command(description = "Score a saved level, and suggest edits.")
final class ReviewCommand extends Subcommand {
    private static final String USUAL_CRITIC = "measures";

    private record Cells(int x, int y, int width, int height) {}

    private record Remark(String severity, String topic, String message, List<Cells> cells, List<String> edits) {}

    private record Verdict(
            String critic,
            String summary,
            Map<String, Integer> scores,
            Map<String, BigDecimal> measures,
            List<Remark> findings) {}

    @Parameters(paramLabel = "MAP.json", description = "A map that generate saved.")
    private String file = "";

    @Option(
            names = "--critic",
            paramLabel = "ID",
            description = "May repeat; measures, which works offline, if not given.")
    private Set<String> critics = new LinkedHashSet<>();

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            description = "A setting for the critics that know it; 'list --options' shows them. May repeat.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--json", description = "Print JSON in place of text.")
    private boolean json;

    @Override
    int run(Session session) {
        List<Verdict> verdicts = new ArrayList<>();
        int status = Main.DONE;
        try (Lease lease = platform(session).lease()) {
            Catalog catalog = lease.engine().catalog();
            Map<String, Map<String, String>> settings = shareOptions(catalog);
            Submission level = new Submission(lease.engine().open(Notation.path(file)), catalog)
                    .withListener(session.terminal()::complain);
            for (Map.Entry<String, Map<String, String>> critic : settings.entrySet()) {
                try {
                    verdicts.add(verdict(
                            critic.getKey(),
                            level.withOptions(critic.getValue()).reviewBy(critic.getKey())));
                } catch (InputException | PluginException failure) {
                    if (settings.size() == 1) {
                        throw failure;
                    }
                    // One critic's failure must not cost the reviews of the rest.
                    status = Main.report(failure, session.terminal());
                }
            }
        }
        if (!verdicts.isEmpty()) {
            session.terminal()
                    .print(
                            json
                                    ? Json.of(Map.of("reviews", verdicts))
                                    : verdicts.stream().map(this::toText).collect(Collectors.joining("\n\n")));
        }
        return status;
    }

    /** The critics to run, each with the options that it knows. */
    private Map<String, Map<String, String>> shareOptions(Catalog catalog) {
        Map<String, Map<String, String>> settings = new LinkedHashMap<>();
        Set<String> known = new HashSet<>();
        for (String id : critics.isEmpty() ? Set.of(USUAL_CRITIC) : critics) {
            Set<String> names = PluginException.guard(Kind.CRITIC.describe(id), catalog.get(Kind.CRITIC, id)::options)
                    .keySet();
            Map<String, String> own = new HashMap<>(options);
            own.keySet().retainAll(names);
            settings.put(id, own);
            known.addAll(names);
        }
        Options.of(Kind.CRITIC.describe(String.join("' or '", settings.keySet())), options, known);
        return settings;
    }

    private static Verdict verdict(String critic, Review review) {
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
                        finding.cells().stream()
                                .map(area -> new Cells(
                                        area.west(),
                                        area.north(),
                                        area.east() - area.west() + 1,
                                        area.south() - area.north() + 1))
                                .toList(),
                        finding.edits()))
                .toList();
        return new Verdict(critic, review.summary(), review.scores(), measures, remarks);
    }

    private String toText(Verdict verdict) {
        StringJoiner text = new StringJoiner("\n");
        text.add(verdict.critic + ": " + verdict.summary).add("");
        Table figures = new Table("SCORE", "OF " + Review.BEST_SCORE);
        verdict.scores.forEach((name, score) -> figures.add(name, score.toString()));
        figures.add("", "");
        figures.add("MEASURE", "VALUE");
        verdict.measures.forEach((name, value) -> figures.add(name, value.toPlainString()));
        text.add(figures.toString()).add("");
        for (Remark remark : verdict.findings) {
            String where = remark.cells.stream()
                    .map(cells -> new Area(cells.x, cells.y, cells.x + cells.width - 1, cells.y + cells.height - 1))
                    .map(Area::toString)
                    .collect(Collectors.joining(" "));
            text.add(remark.severity + (where.isEmpty() ? "" : " at " + where) + ": " + remark.message);
            remark.edits.forEach(
                    edit -> text.add("    biomeforge edit " + Notation.quoted(Notation.path(file)) + " " + edit));
        }
        return verdict.findings.isEmpty() ? text.add("No findings.").toString() : text.toString();
    }
}
