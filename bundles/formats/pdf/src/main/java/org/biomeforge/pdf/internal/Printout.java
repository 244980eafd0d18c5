package org.biomeforge.pdf.internal;

import java.io.IOException;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.png.Storey;

/** A map's pages in their order: the marker for phones, for each floor a guide and the sheets to play on, and last the game master's key. */
final class Printout {
    /** Dots to the inch. It is sharp at arm's length, and keeps a sheet to a few hundred kilobytes. */
    private static final int USUAL_CELL_PIXELS = 150;

    private Printout() {}

    static void write(TileMap map, Output output) throws IOException {
        List<Storey> floors = Storey.of(map);
        String title = map.biome().isEmpty() ? "Map" : map.biome();
        try (Booklet booklet = new Booklet(output.paper(), title)) {
            if (output.hasArMarker()) {
                ArMarkerPage.add(booklet);
            }
            addFloors(booklet, map, floors, output);
            if (KeyPages.areNeeded(map)) {
                KeyPages.add(booklet, map, floors);
            }
            booklet.typeface().warning().ifPresent(output::warn);
            booklet.save(output.stream());
        }
    }

    private static void addFloors(Booklet booklet, TileMap map, List<Storey> floors, Output output) throws IOException {

        SheetLayout layout;
        try {
            layout = SheetLayout.of(map.extent(), output.paper(), floors.size());
        } catch (InputException tooLarge) {
            if (!output.hasArMarker()) {
                throw tooLarge;
            }
            // A map that is too large to print can still be played on the marker.
            output.warn("the PDF has the marker but no sheets: " + tooLarge.getMessage());
            return;
        }
        int cellPixels = output.cellPixels().orElse(Math.min(USUAL_CELL_PIXELS, Picture.mostCellPixels(map)));
        for (Storey floor : floors) {
            Picture picture = new Picture(floor.bare(), cellPixels);
            GuidePage.add(booklet, floor, layout);
            new Sheets(booklet, floor, layout, picture).add();
        }
    }
}
