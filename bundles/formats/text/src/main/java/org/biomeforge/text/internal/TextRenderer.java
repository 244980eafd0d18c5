package org.biomeforge.text.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.Figures;
import org.osgi.service.component.annotations.Component;

/**
 * One glyph a cell and one line a row, in UTF-8. Hexes are spaced out, with their shifted rows indented or their shifted
 * columns on lines of their own. A stacked map's levels follow each other from the bottom, with an empty line between.
 */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class TextRenderer implements Renderer {
    @Override
    public String id() {
        return "text";
    }

    @Override
    public List<String> endings() {
        return List.of("txt");
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        IntFunction<String> glyphs = glyphs(map);
        Extent extent = map.extent();
        for (int z = 0; z < extent.levels(); z++) {
            if (z > 0) {
                output.stream().write('\n');
            }
            for (int y = 0; y < extent.height(); y++) {
                output.stream().write(row(extent, y, z, glyphs).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** By the cell's number. An object covers its tile, and a figure what it stands on. */
    private static IntFunction<String> glyphs(TileMap map) {
        String[] tiles = map.palette().stream()
                .map(piece -> Glyphs.turn(piece.lookOrPlain().glyph(), piece.turn(), map.topology()))
                .toArray(String[]::new);
        Map<Integer, String> objects = new HashMap<>();
        Map<String, String> byKey = new HashMap<>();
        for (MapObject object : map.story().figuresLast()) {
            String glyph = byKey.computeIfAbsent(Figures.key(object), unseen -> Figures.of(object, map.story())
                    .glyph());
            object.cells(map).forEach(cell -> objects.put(cell, glyph));
        }
        return cell -> objects.getOrDefault(cell, tiles[map.paletteIndex(cell)]);
    }

    private static String row(Extent extent, int y, int z, IntFunction<String> glyphs) {
        Topology topology = extent.topology();
        if (topology == Topology.HEX_FLAT) {
            return line(extent.number(0, y, z), extent.width(), 2, "   ", glyphs)
                    + (extent.width() > 1
                            ? "  " + line(extent.number(1, y, z), extent.width() - 1, 2, "   ", glyphs)
                            : "");
        }
        String indent = topology.isShifted(0, y) ? " " : "";
        return indent + line(extent.number(0, y, z), extent.width(), 1, topology.isHex() ? " " : "", glyphs);
    }

    private static String line(int firstCell, int cells, int step, String gap, IntFunction<String> glyphs) {
        StringJoiner line = new StringJoiner(gap, "", "\n");
        for (int x = 0; x < cells; x += step) {
            line.add(glyphs.apply(firstCell + x));
        }
        return line.toString();
    }
}
