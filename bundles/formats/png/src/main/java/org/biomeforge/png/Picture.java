package org.biomeforge.png;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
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
import org.biomeforge.scene.shapes.TileOutline;

/** A map from above, at one scale. A stacked map shows what is highest in each place. */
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
    private final PixelLayout layout;
    private final boolean transparency;
    private final Map<List<Object>, int[]> tokensByLook = new HashMap<>();

    public Picture(TileMap map, int cellPixels) {
        checkCellPixels(cellPixels, mostCellPixels(map));
        this.map = map;
        layout = new PixelLayout(map.extent(), cellPixels);
        transparency = map.hasOutline() || map.topology().isHex();
    }

    static void checkCellPixels(int cellPixels, int most) {
        if (cellPixels < 1 || cellPixels > most) {
            throw new InputException("a cell of this map can be from 1 to " + most + " pixels, not " + cellPixels);
        }
    }

    public static int mostCellPixels(TileMap map) {
        return mostCellPixels(span(map));
    }

    /** @param span the picture's longer side, in cells */
    static int mostCellPixels(int span) {
        return Math.min(MOST_CELL_PIXELS, MOST_PIXELS / span);
    }

    private static int span(TileMap map) {
        return (int) Math.ceil(Math.max(map.extent().spanX(), map.extent().spanY()));
    }

    /** At the size that the user asked for, or else one that keeps images sharp: a whole multiple of the largest. */
    public static Picture of(TileMap map, Output output) {
        int art = map.piecesInUse().stream()
                .mapToInt(piece ->
                        (int) (piece.lookOrPlain().image().map(Art::width).orElse(0)
                                / TileOutline.of(piece, map.topology()).cells().spanX()))
                .max()
                .orElse(0);
        int most = Math.min(Math.max(1, USUAL_MOST_PIXELS / span(map)), MOST_CELL_PIXELS);
        int usual = art == 0 || art > most
                ? Math.min(art == 0 ? USUAL_CELL_PIXELS : art, most)
                : art * Math.min((LEAST_PIXEL_ART_CELL + art - 1) / art, most / art);
        return new Picture(map, output.cellPixels().orElse(usual));
    }

    public int cellPixels() {
        return layout.cellPixels();
    }

    public PixelLayout layout() {
        return layout;
    }

    /** Whether some of it lies beyond the map's outline. */
    public boolean hasTransparency() {
        return transparency;
    }

    /** Paints the tiles alone. */
    public void paintGround(Rows rows) throws IOException {
        new Painter(map, layout).paint(rows);
    }

    /** An object's round token, one cell in size, as ARGB. Like objects share one array, so do not change it. */
    public int[] token(MapObject object) {
        return token(object, cellPixels());
    }

    /** Likewise, of any side up to 512 pixels. */
    public int[] token(MapObject object, int side) {
        int degrees = Figures.placement(map, object).degrees();
        return tokensByLook.computeIfAbsent(
                List.of(Figures.key(object), object.figure().picture(), degrees, side),
                look -> Tokens.draw(object, Figures.of(object, map.story()), degrees, side));
    }

    /** Paints tiles, fog and objects. Rows are ARGB if the picture {@link #hasTransparency}. */
    public void paint(boolean grid, Rows rows) throws IOException {
        Overlay overlay = new Overlay(map, this, grid);
        paintGround(pixels -> rows.accept(overlay.applyToNextRow(pixels)));
    }

    /** Lays a translucent colour over an RGB one. */
    public static int blend(int under, int argb) {
        return Overlay.blend(under, argb);
    }

    /** Writes the whole picture as a PNG: tiles, fog, objects and any marks. Blank cells are transparent, and it prints at an inch a cell. */
    public void write(OutputStream out, boolean grid, boolean coordinates) throws IOException {
        Ruler ruler = new Ruler(map, layout, coordinates);
        try (PngWriter png = new PngWriter(out, ruler.width(), ruler.height(), transparency)) {
            png.resolution(cellPixels());
            ruler.writeTop(png::row);
            paint(grid, pixels -> png.row(ruler.frame(pixels)));
            png.finish();
        }
    }
}
