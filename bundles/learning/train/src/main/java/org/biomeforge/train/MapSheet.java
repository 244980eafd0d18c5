package org.biomeforge.train;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.kit.Sheet;

/** The first maps of each policy, side by side on the same seeds. */
public final class MapSheet {
    private static final int COLUMNS = 6;
    private static final int PIXELS = 300;
    private static final int GAP = 12;
    private static final int HEADING = 30;
    private static final int CAPTION = 24;
    private static final int LONGEST_CAPTION = 46;

    private record Shown(MapOutcome outcome, String caption, boolean isGood) {}

    private final Map<String, List<Shown>> rows = new LinkedHashMap<>();

    /** @param remark a few words on a map, or none */
    public void add(
            String heading,
            List<MapOutcome> outcomes,
            Function<MapOutcome, String> remark,
            Predicate<MapOutcome> isGood) {
        rows.put(
                heading,
                outcomes.stream()
                        .limit(COLUMNS)
                        .map(outcome -> {
                            String words = outcome.map().isEmpty() ? "no map" : remark.apply(outcome);
                            String caption = "seed " + outcome.request().seed() + (words.isEmpty() ? "" : ": " + words);
                            return new Shown(
                                    outcome,
                                    caption.length() > LONGEST_CAPTION
                                            ? caption.substring(0, LONGEST_CAPTION - 1) + "…"
                                            : caption,
                                    isGood.test(outcome));
                        })
                        .toList());
    }

    private static int cellPixels(Request request) {
        return PIXELS / Math.max(request.width(), request.height());
    }

    private static int heightOf(List<Shown> row) {
        Request request = row.get(0).outcome.request();
        return cellPixels(request) * request.height();
    }

    public Sheet draw(Engine engine) throws IOException {
        int tall = rows.values().stream()
                .mapToInt(row -> HEADING + heightOf(row) + CAPTION)
                .sum();
        Sheet sheet = new Sheet(COLUMNS * (PIXELS + GAP) + GAP, tall + GAP);
        int top = 0;
        for (Map.Entry<String, List<Shown>> row : rows.entrySet()) {
            sheet.label(row.getKey(), GAP, top + HEADING - 8, 16, Sheet.INK);
            int left = GAP;
            for (Shown shown : row.getValue()) {
                MapOutcome outcome = shown.outcome;
                if (outcome.map().isPresent()) {
                    sheet.place(
                            Sheet.picture(engine, outcome.map().get(), cellPixels(outcome.request())),
                            left,
                            top + HEADING);
                }
                sheet.label(
                        shown.caption,
                        left,
                        top + HEADING + heightOf(row.getValue()) + 16,
                        12,
                        shown.isGood ? Sheet.FAINT : Sheet.ALARM);
                left += PIXELS + GAP;
            }
            top += HEADING + heightOf(row.getValue()) + CAPTION;
        }
        return sheet;
    }
}
