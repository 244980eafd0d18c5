package org.biomeforge.train;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.biomeforge.api.Engine;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.kit.Sheet;

/** The first maps of each policy, side by side on the same seeds. */
public final class MapSheet {
    private static final int COLUMNS = 6;
    private static final int PIXELS = 300;
    private static final int GAP = 12;
    private static final int HEADING = 30;
    private static final int CAPTION = 24;
    private static final int LONGEST_CAPTION = 46;

    private record Thumbnail(MapOutcome outcome, String caption, boolean isGood) {}

    private final Map<String, List<Thumbnail>> rows = new LinkedHashMap<>();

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
                            return new Thumbnail(
                                    outcome,
                                    caption.length() > LONGEST_CAPTION
                                            ? caption.substring(0, LONGEST_CAPTION - 1) + "…"
                                            : caption,
                                    isGood.test(outcome));
                        })
                        .toList());
    }

    /** A picture's shape depends on its grid, so one that comes out too large is drawn again with smaller cells. */
    private static BufferedImage picture(Engine engine, TileMap map) throws IOException {
        int cellPixels = PIXELS / Math.max(map.width(), map.height());
        BufferedImage picture = Sheet.picture(engine, map, cellPixels);
        return picture.getWidth() <= PIXELS
                ? picture
                : Sheet.picture(engine, map, Math.max(1, cellPixels * PIXELS / picture.getWidth()));
    }

    private static int heightOf(List<Thumbnail> row, Map<Thumbnail, BufferedImage> pictures) {
        return row.stream()
                .map(pictures::get)
                .filter(Objects::nonNull)
                .mapToInt(BufferedImage::getHeight)
                .max()
                .orElse(0);
    }

    public Sheet draw(Engine engine) throws IOException {
        Map<Thumbnail, BufferedImage> pictures = new IdentityHashMap<>();
        for (Thumbnail shown : rows.values().stream().flatMap(List::stream).toList()) {
            if (shown.outcome.map().isPresent()) {
                pictures.put(shown, picture(engine, shown.outcome.map().get()));
            }
        }

        int tall = rows.values().stream()
                .mapToInt(row -> HEADING + heightOf(row, pictures) + CAPTION)
                .sum();
        Sheet sheet = new Sheet(COLUMNS * (PIXELS + GAP) + GAP, tall + GAP);
        int top = 0;
        for (Map.Entry<String, List<Thumbnail>> row : rows.entrySet()) {
            sheet.label(row.getKey(), GAP, top + HEADING - 8, 16, Sheet.INK);
            int left = GAP;
            for (Thumbnail shown : row.getValue()) {
                BufferedImage picture = pictures.get(shown);
                if (picture != null) {
                    sheet.place(picture, left, top + HEADING);
                }
                sheet.label(
                        shown.caption,
                        left,
                        top + HEADING + heightOf(row.getValue(), pictures) + 16,
                        12,
                        shown.isGood ? Sheet.FAINT : Sheet.ALARM);
                left += PIXELS + GAP;
            }
            top += HEADING + heightOf(row.getValue(), pictures) + CAPTION;
        }
        return sheet;
    }
}
