package org.biomeforge.kit;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;

/** Draws every variant of a biome, and beside it the variants that it accepts on each side. */
public final class VariantSheet {
    private static final int MOST_VARIANTS = 200;
    private static final int LARGE = 96;
    private static final int SMALL = 32;
    private static final int PITCH = SMALL + 3;
    private static final int ACROSS = 26;
    private static final int MARGIN = 16;
    private static final int SIDE_COLUMN = 170;
    private static final int NEIGHBOR_COLUMN = 390;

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
        int height = MARGIN;
        for (int variant = 0; variant < biome.variants().size(); variant++) {
            thumbnails.add(picture(engine, variant, SMALL));
            for (Side side : Side.ALL) {
                height += heightOf(accepted(variant, side));
            }
            height += 2 * MARGIN;
        }
        int width = NEIGHBOR_COLUMN + Math.min(ACROSS, Math.max(4, thumbnails.size())) * PITCH + MARGIN;
        Sheet sheet = new Sheet(width, height);
        int top = MARGIN;
        for (int variant = 0; variant < biome.variants().size(); variant++) {
            sheet.label(biome.variants().get(variant).toString(), MARGIN, top + 16, 15, Sheet.INK);
            sheet.place(picture(engine, variant, LARGE), MARGIN, top + 28);
            for (Side side : Side.ALL) {
                top += drawSide(sheet, variant, side, top);
            }
            sheet.pen().setColor(Sheet.RULE);
            sheet.pen().fillRect(MARGIN, top + MARGIN - 2, width - 2 * MARGIN, 1);
            top += 2 * MARGIN;
        }
        return sheet;
    }

    private int drawSide(Sheet sheet, int variant, Side side, int top) {
        int[] accepted = accepted(variant, side);
        sheet.label(side.id(), SIDE_COLUMN, top + 21, 13, Sheet.INK);
        sheet.label(
                biome.variants().get(variant).part().joins(side)
                        ? "(the same tile)"
                        : String.join(", ", biome.variants().get(variant).edge(side)),
                SIDE_COLUMN + 52,
                top + 21,
                13,
                Sheet.FAINT);
        if (accepted.length == 0) {
            sheet.label("nothing fits here", NEIGHBOR_COLUMN, top + 21, 13, Sheet.ALARM);
        }
        for (int i = 0; i < accepted.length; i++) {
            sheet.place(thumbnails.get(accepted[i]), NEIGHBOR_COLUMN + i % ACROSS * PITCH, top + i / ACROSS * PITCH);
        }
        return heightOf(accepted);
    }

    private static int heightOf(int[] accepted) {
        return Math.max(1, (accepted.length + ACROSS - 1) / ACROSS) * PITCH + 6;
    }

    private int[] accepted(int variant, Side side) {
        return IntStream.range(0, biome.variants().size())
                .filter(other -> biome.allows(variant, side, other))
                .toArray();
    }

    private BufferedImage picture(Engine engine, int index, int pixels) throws IOException {
        Variant variant = biome.variants().get(index);
        // With no variation, a prop's turn shows the variant's.
        Piece piece = variant.toPiece().withLook(variant.look().withVary(Vary.NONE));
        return Sheet.picture(
                engine, TileMap.builder(1, 1, List.of(piece), new int[1]).build(), pixels);
    }
}
