package org.biomeforge.text.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.shapes.Figures;
import org.osgi.service.component.annotations.Component;

/** One glyph a cell and one line a row, in UTF-8. */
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
    public void render(TileMap map, Output output) throws IOException {
        String[] glyphs = map.palette().stream()
                .map(piece -> Glyphs.turn(piece.lookOrPlain().glyph(), piece.orientation()))
                .toArray(String[]::new);
        Map<Integer, String> objects = new HashMap<>();
        Map<String, String> byKey = new HashMap<>();
        for (MapObject object : map.story().objects()) {
            objects.put(object.cell(map.width()), byKey.computeIfAbsent(Figures.key(object), unseen -> Figures.of(
                            object, map.story())
                    .glyph()));
        }
        StringBuilder row = new StringBuilder();
        for (int y = 0; y < map.height(); y++) {
            row.setLength(0);
            for (int x = 0; x < map.width(); x++) {
                String object = objects.isEmpty() ? null : objects.get(y * map.width() + x);
                row.append(object != null ? object : glyphs[map.paletteIndex(x, y)]);
            }
            output.stream().write(row.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
