package org.biomeforge.uvtt.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.png.Picture;
import org.biomeforge.png.Storey;
import org.osgi.service.component.annotations.Component;

/** Universal VTT, format 0.3: a picture with walls, doors and lights, measured in squares. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class UvttRenderer implements Renderer {
    private static final int USUAL_CELL_PIXELS = 100;
    private static final int MOST_NAMED = 12;

    /** Foundry takes no finer grid. */
    private static final int LEAST_CELL_PIXELS = 20;

    /** Importers read the file into a browser, where one of a hundred megabytes fails. This many make about twenty. */
    private static final double USUAL_MOST_PIXELS = 4096.0 * 4096;

    /** Past this, a file nears the size at which they fail. */
    private static final double MOST_SAFE_PIXELS = 8192.0 * 8192;

    @Override
    public String id() {
        return "uvtt";
    }

    @Override
    public List<String> endings() {
        return List.of("dd2vtt", "uvtt");
    }

    @Override
    public boolean supports(Topology topology) {
        return !topology.isHex();
    }

    /** The format has no levels, so each floor above the lowest goes in a file of its own. */
    @Override
    public void render(TileMap map, Output output) throws IOException {
        int cellPixels = cellPixels(map, output);
        List<Storey> floors = Storey.of(map);
        new UvttFile(floors.get(0), cellPixels, output.hasGrid()).write(output.stream());
        for (Storey floor : floors.subList(1, floors.size())) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            new UvttFile(floor, cellPixels, output.hasGrid()).write(file);
            output.companions().write(floor.level() + "-level." + endings().get(0), file.toByteArray());
        }
        warnOfSecretWays(map, output);
    }

    private static void warnOfSecretWays(TileMap map, Output output) {
        List<String> cells = map.story().objects().stream()
                .filter(object -> object.isHidden() && UvttFile.isPortal(object))
                .map(object -> map.extent().name(object.position()))
                .toList();
        if (!cells.isEmpty()) {
            output.warn("Universal VTT cannot mark a door as secret, so do that after importing, at "
                    + String.join(" and ", cells.subList(0, Math.min(MOST_NAMED, cells.size())))
                    + (cells.size() > MOST_NAMED ? " and " + (cells.size() - MOST_NAMED) + " more" : ""));
        }
    }

    private static int cellPixels(TileMap map, Output output) {
        int most = Picture.mostCellPixels(map);
        if (most < LEAST_CELL_PIXELS) {
            throw new InputException("a " + map.extent() + " map is too large for Universal VTT: Foundry needs "
                    + LEAST_CELL_PIXELS + " pixels a square, and no picture may reach 16,384 a side");
        }
        int squares = map.width() * map.height();
        int fitting = Math.min(most, (int) Math.sqrt(USUAL_MOST_PIXELS / squares));
        int wanted = output.cellPixels().orElse(Math.max(LEAST_CELL_PIXELS, Math.min(USUAL_CELL_PIXELS, fitting)));
        if (wanted > 0 && wanted < LEAST_CELL_PIXELS) {
            output.warn("Foundry takes no grid under " + LEAST_CELL_PIXELS + " pixels, so the Universal VTT file has "
                    + LEAST_CELL_PIXELS + " a square and not " + wanted);
            wanted = LEAST_CELL_PIXELS;
        }
        if (wanted <= most && (double) wanted * wanted * squares > MOST_SAFE_PIXELS) {
            output.warn("the Universal VTT picture is " + wanted * map.width() + "x" + wanted * map.height()
                    + " pixels, which importers may not take; try a smaller "
                    + (wanted > LEAST_CELL_PIXELS ? "cell size" : "map"));
        }
        return wanted;
    }
}
