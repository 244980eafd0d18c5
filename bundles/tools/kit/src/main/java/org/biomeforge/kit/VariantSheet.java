package org.biomeforge.kit;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** Draws every variant of a biome, and beside it the variants that it accepts on each side. */
public final class VariantSheet {
    private static final int MOST_VARIANTS = 1000;

    /** Many viewers open no picture with a longer side. */
    private static final int MOST_PIXELS = 16_000;

    private static final int MOST_COLUMNS = 4;
    private static final int LARGE = 96;
    private static final int SMALL = 32;
    private static final int PITCH = SMALL + 3;
    private static final int ACROSS = 26;
    private static final int MARGIN = 16;
    private static final int SIDE_COLUMN = 170;
    private static final int LABEL_COLUMN = 248;
    private static final int NEIGHBOR_COLUMN = 420;

    private final Biome biome;
    private final List<BufferedImage> thumbnails = new ArrayList<>();

    private VariantSheet(Biome biome) {
        this.biome = biome;
    }

    public static Sheet draw(Engine engine, Biome biome) throws IOException {
        if (biome.variants().size() > MOST_VARIANTS) {
            throw new InputException("a sheet shows up to " + MOST_VARIANTS + " variants, and this biome has "
                    + biome.variants().size());
        }
        return new VariantSheet(biome).draw(engine);
    }

    private Sheet draw(Engine engine) throws IOException {
        List<List<Integer>> columns = inColumns(variant -> true);
        if (columns.size() > 1) {
            // A tile's turned and mirrored variants fit as its first does.
            Set<List<Object>> seen = new HashSet<>();
            columns = inColumns(variant -> seen.add(List.of(variant.tile().name(), variant.part())));
        }
        if (columns.size() > MOST_COLUMNS) {
            throw new InputException(
                    "this biome has too many tiles that fit each other for one sheet; see them under Tile fit in the table");
        }
        for (Variant variant : biome.variants()) {
            thumbnails.add(picture(engine, biome.topology(), variant, SMALL));
        }
        int width = NEIGHBOR_COLUMN + Math.min(ACROSS, Math.max(4, thumbnails.size())) * PITCH + MARGIN;
        int height = columns.stream()
                .mapToInt(column -> column.stream().mapToInt(this::heightOf).sum())
                .max()
                .orElse(0);
        Sheet sheet = new Sheet(width * columns.size(), MARGIN + height);
        for (List<Integer> column : columns) {
            int top = MARGIN;
            for (int variant : column) {
                drawEntry(engine, sheet, variant, top);
                top += heightOf(variant);
                sheet.pen().setColor(Sheet.RULE);
                sheet.pen().fillRect(MARGIN, top - MARGIN - 2, width - 2 * MARGIN, 1);
            }
            sheet.pen().translate(width, 0);
        }
        return sheet;
    }

    private List<List<Integer>> inColumns(Predicate<Variant> shown) {
        List<List<Integer>> columns = new ArrayList<>();
        int bottom = MOST_PIXELS;
        for (int variant = 0; variant < biome.variants().size(); variant++) {
            if (shown.test(biome.variants().get(variant))) {
                if (bottom + heightOf(variant) > MOST_PIXELS) {
                    columns.add(new ArrayList<>());
                    bottom = MARGIN;
                }
                columns.get(columns.size() - 1).add(variant);
                bottom += heightOf(variant);
            }
        }
        return columns;
    }

    private int heightOf(int variant) {
        return 2 * MARGIN
                + IntStream.range(0, biome.topology().directions())
                        .map(direction -> heightOf(accepted(variant, direction)))
                        .sum();
    }

    private void drawEntry(Engine engine, Sheet sheet, int variant, int top) throws IOException {
        sheet.label(biome.variants().get(variant).toString(), MARGIN, top + 16, 15, Sheet.INK);
        sheet.place(picture(engine, biome.topology(), biome.variants().get(variant), LARGE), MARGIN, top + 28);
        Part part = biome.variants().get(variant).part();
        sheet.label(part.isWhole() ? "" : "cell " + part, MARGIN, top + LARGE + 44, 13, Sheet.FAINT);
        int sideTop = top;
        for (int direction = 0; direction < biome.topology().directions(); direction++) {
            sideTop += drawSide(sheet, variant, direction, sideTop);
        }
    }

    private int drawSide(Sheet sheet, int variant, int direction, int top) {
        int[] accepted = accepted(variant, direction);
        sheet.label(biome.topology().name(direction), SIDE_COLUMN, top + 21, 13, Sheet.INK);
        sheet.label(
                biome.variants().get(variant).joins(direction)
                        ? "(the same tile)"
                        : String.join(", ", biome.variants().get(variant).edge(direction)),
                LABEL_COLUMN,
                top + 21,
                13,
                Sheet.FAINT);
        if (accepted.length == 0) {
            boolean isMeant = EdgeCheck.mayFaceOutward(
                    biome, biome.variants().get(variant).tile(), direction);
            sheet.label(
                    isMeant ? "only the map's end" : "nothing fits here",
                    NEIGHBOR_COLUMN,
                    top + 21,
                    13,
                    isMeant ? Sheet.FAINT : Sheet.ALARM);
        }
        for (int i = 0; i < accepted.length; i++) {
            sheet.place(thumbnails.get(accepted[i]), NEIGHBOR_COLUMN + i % ACROSS * PITCH, top + i / ACROSS * PITCH);
        }
        return heightOf(accepted);
    }

    private static int heightOf(int[] accepted) {
        return Math.max(1, (accepted.length + ACROSS - 1) / ACROSS) * PITCH + 6;
    }

    private int[] accepted(int variant, int direction) {
        return biome.allowedBeside(variant, direction).toArray();
    }

    /** One variant alone, on a square of so many pixels a side. */
    public static BufferedImage picture(Engine engine, Topology topology, Variant variant, int pixels)
            throws IOException {
        Look look = variant.look();
        if (!look.hasGround() && look.shapes().isEmpty() && look.model().isEmpty()) {
            // The renderer would show the base that a map stands on.
            return inSquare(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), pixels);
        }
        // With no variation, a prop's turn shows the variant's. With no Tiled ids, no tileset is decoded again.
        Piece piece = variant.toPiece().withLook(look.withVary(Vary.NONE).withTiled(null));
        TileMap alone = TileMap.builder(new Extent(topology, 1, 1, 1), List.of(piece), cell -> 0)
                .build();
        return inSquare(Sheet.picture(engine, alone, pixels), pixels);
    }

    /** A hex or a stacked cell is not square, and air is not seen at all, so each is fitted onto a faint square. */
    private static BufferedImage inSquare(BufferedImage picture, int pixels) {
        double scale = Math.min(1, (double) pixels / Math.max(picture.getWidth(), picture.getHeight()));
        int width = Math.max(1, (int) Math.round(picture.getWidth() * scale));
        int height = Math.max(1, (int) Math.round(picture.getHeight() * scale));
        BufferedImage square = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = square.createGraphics();
        pen.setColor(Sheet.RULE);
        pen.fillRect(0, 0, pixels, pixels);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(picture, (pixels - width) / 2, (pixels - height) / 2, width, height, null);
        pen.dispose();
        return square;
    }
}
