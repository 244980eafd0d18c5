package org.biomeforge.tileset.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.BiomeReader;
import org.biomeforge.api.io.Reading;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Text;
import org.biomeforge.input.XmlElement;
import org.osgi.service.component.annotations.Component;

/** The biome reader for tileset XML. */
@Component
@ServiceProvider(value = BiomeReader.class, resolution = Resolution.OPTIONAL)
public final class TilesetReader implements BiomeReader {
    private static final Set<String> OTHER_ROOTS = Set.of("map", "svg", "html");

    @Override
    public String id() {
        return "tileset";
    }

    @Override
    public List<String> endings() {
        return List.of("xml");
    }

    @Override
    public Biome read(Reading reading) {
        String name = reading.document().name();
        byte[] bytes = reading.document().bytes();
        String text = Text.decode(name, bytes, "a biome");
        if (!text.trim().startsWith("<") || OTHER_ROOTS.contains(FileType.xmlRoot(bytes))) {
            throw FileType.refusal(name, bytes, "a biome");
        }
        XmlElement set = XmlElement.parse(name, text);
        if (set.name().equals("tileset") && set.attributes().containsKey("tilewidth")) {
            throw FileType.refusal(name, bytes, "a biome; 'learn' makes one from a Tiled map that uses it");
        }
        if (set.all("tiles", "tile").isEmpty()) {
            throw new InputException(set.place(), "this is not a tileset: it has no <tile> inside <tiles>");
        }
        return new Tileset(set, reading).toBiome();
    }
}
