package org.biomeforge.pdf.internal;

import java.io.IOException;
import java.util.List;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.png.Storey;

/** A map's pages in their order: for each floor a guide and the sheets to play on, and last the game master's key. */
final class Printout {
    /** Dots to the inch. It is sharp at arm's length, and keeps a sheet to a few hundred kilobytes. */
    private static final int USUAL_CELL_PIXELS = 150;

    private Printout() {}

    static void write(TileMap map, Output output) throws IOException {
        List<Storey> floors = Storey.of(map);
        SheetLayout layout = SheetLayout.of(map.extent(), output.paper(), floors.size());
        int cellPixels = output.cellPixels().orElse(Math.min(USUAL_CELL_PIXELS, Picture.mostCellPixels(map)));
        String title = map.biome().isEmpty() ? "Map" : map.biome();
        try (Booklet booklet = new Booklet(output.paper(), title)) {
            for (Storey floor : floors) {
                Picture picture = new Picture(floor.bare(), cellPixels);
                GuidePage.add(booklet, floor, layout);
                new Sheets(booklet, floor, layout, picture).add();
            }
            if (KeyPages.areNeeded(map)) {
                KeyPages.add(booklet, map, floors);
            }
            booklet.typeface().warning().ifPresent(output::warn);
            booklet.save(output.stream());
        }
    }
}
