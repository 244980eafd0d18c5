package org.biomeforge.mapfile.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.MapReader;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Text;
import org.osgi.service.component.annotations.Component;

/** The renderer and the map reader {@code json}. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
@ServiceProvider(value = MapReader.class, resolution = Resolution.OPTIONAL)
public final class JsonMapFormat implements Renderer, MapReader {

    @Override
    public String id() {
        return "json";
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        Writer writer = new BufferedWriter(
                new OutputStreamWriter(new ReadableOutput(output.stream(), map), StandardCharsets.UTF_8));
        new MapWriter(map, writer).write();
        writer.flush();
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public TileMap read(Document document) {
        byte[] bytes = document.bytes();
        String text = Text.decode(document.name(), bytes, "a saved map");
        boolean isOurs = text.contains("{") && text.contains("\"format\"");
        if (!isOurs && !text.trim().isEmpty()) {
            throw FileType.refusal(document.name(), bytes, "a Biomeforge map, which is JSON with a 'format'");
        }
        try {
            return new MapParser(new MapJson(text)).parse();
        } catch (InputException bad) {
            throw bad.at(Place.of(document.name()));
        }
    }
}
