package org.biomeforge.png.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.TileMap;
import org.osgi.service.component.annotations.Component;

/** The renderer {@code png}. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class PngRenderer implements Renderer {
    private static final int USUAL_CELL_PIXELS = 64;
    private static final int LEAST_PIXEL_ART_CELL = 32;
    private static final int USUAL_MOST_PIXELS = 4096;
    private static final int MOST_PIXELS = 16384;
    private static final int MOST_CELL_PIXELS = 512;

    @Override
    public String id() {
        return "png";
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        int cells = Math.max(map.width(), map.height());
        int cellPixels = output.cellPixels().orElseGet(() -> usualCellPixels(map, USUAL_MOST_PIXELS / cells));
        int most = Math.min(MOST_CELL_PIXELS, MOST_PIXELS / cells);
        if (cellPixels < 1 || cellPixels > most) {
            throw new InputException("a cell of this map can be from 1 to " + most + " pixels, not " + cellPixels);
        }
        Painter painter = new Painter(map, cellPixels);
        try (PngWriter png = new PngWriter(output.stream(), map.width() * cellPixels, map.height() * cellPixels)) {
            painter.paint(png::row);
            png.finish();
        }
    }

    /** Images keep their pixels sharp: a cell is a whole multiple of the largest. */
    private static int usualCellPixels(TileMap map, int room) {
        int art = map.palette().stream()
                .mapToInt(piece -> piece.lookOrPlain().image().map(Art::width).orElse(0))
                .max()
                .orElse(0);
        int most = Math.min(room, MOST_CELL_PIXELS);
        if (art == 0 || art > most) {
            return Math.min(art == 0 ? USUAL_CELL_PIXELS : art, most);
        }
        return art * Math.min((LEAST_PIXEL_ART_CELL + art - 1) / art, most / art);
    }
}
