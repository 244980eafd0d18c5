package org.biomeforge.png;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.PngWriter;
import org.biomeforge.png.internal.Overlay;
import org.biomeforge.png.internal.Painter;
import org.biomeforge.png.internal.Ruler;
import org.biomeforge.png.internal.Tokens;
import org.biomeforge.scene.shapes.Figures;

/** A map from above, at one scale. */
public final class Picture {
    /** Takes the rows of a picture, from the north, as RGB. The array is reused. */
    public interface Rows {
        void accept(int[] pixels) throws IOException;
    }

    /** What the game master's picture lays over fogged cells, as ARGB. */
    public static final int FOG = 0x9623262E;

    private static final int USUAL_CELL_PIXELS = 64;
    private static final int LEAST_PIXEL_ART_CELL = 32;
    private static final int USUAL_MOST_PIXELS = 4096;
    /** Graphics cards, and so table-top programs, stop at 16,384. */
    private static final int MOST_PIXELS = 16_383;

    private static final int MOST_CELL_PIXELS = 512;

    private final TileMap map;
    private final int cellPixels;
    private final Map<String, int[]> tokens = new HashMap<>();
    private final Map<String, int[]> turnedDoors = new HashMap<>();

    public Picture(TileMap map, int cellPixels) {
        if (cellPixels < 1 || cellPixels > mostCellPixels(map)) {
            throw new InputException(
                    "a cell of this map can be from 1 to " + mostCellPixels(map) + " pixels, not " + cellPixels);
        }
        this.map = map;
        this.cellPixels = cellPixels;
    }

    public static int mostCellPixels(TileMap map) {
        return Math.min(MOST_CELL_PIXELS, MOST_PIXELS / Math.max(map.width(), map.height()));
    }

    /** At the size that the user asked for, or else one that keeps images sharp: a whole multiple of the largest. */
    public static Picture of(TileMap map, Output output) {
        int art = map.piecesInUse().stream()
                .mapToInt(piece -> piece.lookOrPlain().image().map(Art::width).orElse(0)
                        / piece.uprightPart().columns())
                .max()
                .orElse(0);
        int most = Math.min(USUAL_MOST_PIXELS / Math.max(map.width(), map.height()), MOST_CELL_PIXELS);
        int usual = art == 0 || art > most
                ? Math.min(art == 0 ? USUAL_CELL_PIXELS : art, most)
                : art * Math.min((LEAST_PIXEL_ART_CELL + art - 1) / art, most / art);
        return new Picture(map, output.cellPixels().orElse(usual));
    }

    public int cellPixels() {
        return cellPixels;
    }

    /** Paints the tiles alone. */
    public void paintGround(Rows rows) throws IOException {
        new Painter(map, cellPixels).paint(rows);
    }

    /** An object's round token, one cell in size, as ARGB. Like objects share one array, so do not change it. */
    public int[] token(MapObject object) {
        int[] token = tokens.computeIfAbsent(
                Figures.key(object), key -> Tokens.draw(Figures.of(object, map.story()), cellPixels));
        boolean turned = Figures.placement(map, object).degrees() != 0;
        return turned
                ? turnedDoors.computeIfAbsent(Figures.key(object), key -> Tokens.across(token, cellPixels))
                : token;
    }

    /** Writes the whole picture as a PNG: tiles, fog, objects and any marks. Blank cells are transparent. */
    public void write(OutputStream out, boolean grid, boolean coordinates) throws IOException {
        Ruler ruler = new Ruler(map, cellPixels, coordinates);
        Overlay overlay = new Overlay(map, this, grid);
        try (PngWriter png = new PngWriter(out, ruler.width(), ruler.height(), map.hasOutline())) {
            ruler.writeTop(png::row);
            paintGround(pixels -> png.row(ruler.frame(overlay.applyToNextRow(pixels))));
            png.finish();
        }
    }
}
