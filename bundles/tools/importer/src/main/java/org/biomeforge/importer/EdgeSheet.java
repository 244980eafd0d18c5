package org.biomeforge.importer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Topology;
import org.biomeforge.kit.Sheet;
import org.biomeforge.kit.VariantSheet;

/**
 * Draws each tile upright, with a bar along each side in the colours of its labels, and those labels in writing. Edges that
 * fit have the same colours where they meet. What is in doubt is named in red.
 */
final class EdgeSheet {
    private static final int PICTURE = 96;
    private static final int BAR = 6;
    private static final int MARGIN = 16;
    private static final int LINE = 16;
    private static final int CARD_WIDTH = 340;
    private static final int CARD_HEIGHT = PICTURE + 60;
    private static final int MOST_LETTERS = 30;
    private static final int LEAST_COLUMNS = 4;

    /** The golden angle, as a fraction of a circle, keeps any number of hues apart. */
    private static final float HUE_STEP = 0.382f;

    private final Engine engine;
    private final Biome biome;
    private final Topology topology;
    private final Doubts doubts;
    private final Map<String, Color> colors = new HashMap<>();

    EdgeSheet(Engine engine, Biome biome, Doubts doubts) {
        this.engine = engine;
        this.biome = biome;
        this.doubts = doubts;
        topology = biome.topology();
    }

    Sheet draw() throws IOException {
        Map<Tile, Integer> upright = new LinkedHashMap<>();
        for (int variant = 0; variant < biome.variants().size(); variant++) {
            upright.putIfAbsent(biome.variants().get(variant).tile(), variant);
        }
        int columns = Math.min(upright.size(), Math.max(LEAST_COLUMNS, (int) Math.sqrt(upright.size() / 2.0)));
        int rows = (upright.size() + columns - 1) / columns;
        Sheet sheet = new Sheet(columns * CARD_WIDTH + MARGIN, rows * CARD_HEIGHT + MARGIN);
        int card = 0;
        for (int variant : upright.values()) {
            drawCard(sheet, variant, MARGIN + card % columns * CARD_WIDTH, MARGIN + card / columns * CARD_HEIGHT);
            card++;
        }
        return sheet;
    }

    private void drawCard(Sheet sheet, int index, int left, int top) throws IOException {
        Variant variant = biome.variants().get(index);
        String name = variant.tile().name();
        long facings = biome.variants().stream()
                .filter(other -> other.tile() == variant.tile())
                .count();
        String title = shortened(name) + (facings > 1 ? "  (" + facings + " ways)" : "");
        sheet.label(title, left, top + 12, 15, doubts.concern(name) ? Sheet.ALARM : Sheet.INK);
        int pictureLeft = left + BAR + 2;
        int pictureTop = top + 30;
        sheet.place(VariantSheet.picture(engine, topology, variant, PICTURE), pictureLeft, pictureTop);
        for (int direction = 0; direction < topology.directions(); direction++) {
            List<String> labels = variant.edge(direction);
            if (topology.isSide(direction)) {
                drawBar(sheet.pen(), direction, labels, pictureLeft + PICTURE / 2.0, pictureTop + PICTURE / 2.0);
            }
            Color ink = biome.allowedBeside(index, direction).findAny().isPresent() ? Sheet.INK : Sheet.ALARM;
            int baseline = pictureTop + 10 + direction * LINE;
            String initials = topology.name(direction).replaceAll("(?<=[ns])o..h|ast|est|own|p$", "");
            sheet.label(initials.toUpperCase(Locale.ROOT), left + PICTURE + 24, baseline, 11, Sheet.FAINT);
            sheet.label(shortened(String.join(", ", labels)), left + PICTURE + 48, baseline, 12, ink);
        }
    }

    private void drawBar(Graphics2D pen, int side, List<String> labels, double middleX, double middleY) {
        double scale = (PICTURE + BAR + 2) * (topology.isHex() ? Math.sqrt(3) / 2 : 1);
        int next = topology.clockwise(side, 1);
        double startX = middleX + topology.cornerX(side) * scale;
        double startY = middleY + topology.cornerY(side) * scale;
        double stepX = (topology.cornerX(next) - topology.cornerX(side)) * scale / labels.size();
        double stepY = (topology.cornerY(next) - topology.cornerY(side)) * scale / labels.size();
        pen.setStroke(new BasicStroke(BAR, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
        for (int part = 0; part < labels.size(); part++) {
            pen.setColor(colorOf(labels.get(part)));
            double x = startX + part * stepX;
            double y = startY + part * stepY;
            pen.draw(new Line2D.Double(x, y, x + stepX, y + stepY));
        }
    }

    private Color colorOf(String label) {
        int number = colors.size();
        return colors.computeIfAbsent(
                label, unseen -> Color.getHSBColor(0.6f + number * HUE_STEP, 0.75f, number % 2 == 0 ? 0.9f : 0.65f));
    }

    private static String shortened(String text) {
        return text.length() > MOST_LETTERS ? text.substring(0, MOST_LETTERS - 1) + "…" : text;
    }
}
