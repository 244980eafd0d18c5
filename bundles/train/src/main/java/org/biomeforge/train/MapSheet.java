package org.biomeforge.train;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.kit.Sheet;

/** The first maps of each policy, side by side on the same seeds. */
public final class MapSheet {
    private static final int COLUMNS = 6;
    private static final int PIXELS = 300;
    private static final int GAP = 12;
    private static final int HEADING = 30;
    private static final int CAPTION = 24;

    private final Map<String, List<Outcome>> rows = new LinkedHashMap<>();

    public void add(Score score, List<Outcome> outcomes) {
        String heading = String.format(
                Locale.ROOT, "%s at %s: %.0f%% meet all goals", score.policy(), score.size(), score.success() * 100);
        rows.put(heading, List.copyOf(outcomes.subList(0, Math.min(COLUMNS, outcomes.size()))));
    }

    public Sheet draw(Engine engine) throws IOException {
        Sheet sheet = new Sheet(COLUMNS * (PIXELS + GAP) + GAP, rows.size() * (HEADING + PIXELS + CAPTION) + GAP);
        int top = 0;
        for (Map.Entry<String, List<Outcome>> row : rows.entrySet()) {
            sheet.label(row.getKey(), GAP, top + HEADING - 8, 16, Sheet.INK);
            int left = GAP;
            for (Outcome outcome : row.getValue()) {
                if (outcome.map().isPresent()) {
                    int side = Math.max(
                            outcome.request().width(), outcome.request().height());
                    sheet.place(Sheet.picture(engine, outcome.map().get(), PIXELS / side), left, top + HEADING);
                }
                String missed = outcome.request().biome().goals().keySet().stream()
                        .filter(goal -> !outcome.meets(goal))
                        .collect(Collectors.joining(", "));
                String verdict = outcome.map().isEmpty() ? ": no map" : missed.isEmpty() ? "" : ": misses " + missed;
                sheet.label(
                        "seed " + outcome.request().seed() + verdict,
                        left,
                        top + HEADING + PIXELS + 16,
                        12,
                        verdict.isEmpty() ? Sheet.FAINT : Sheet.ALARM);
                left += PIXELS + GAP;
            }
            top += HEADING + PIXELS + CAPTION;
        }
        return sheet;
    }
}
