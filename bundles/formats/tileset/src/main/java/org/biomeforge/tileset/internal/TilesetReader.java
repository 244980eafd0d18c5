package org.biomeforge.tileset.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.BiomeReader;
import org.biomeforge.api.io.Reading;
import org.biomeforge.input.Text;
import org.biomeforge.input.XmlElement;
import org.osgi.service.component.annotations.Component;

/** The biome reader for tileset XML. */
@Component
@ServiceProvider(value = BiomeReader.class, resolution = Resolution.OPTIONAL)
public final class TilesetReader implements BiomeReader {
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
        XmlElement set = XmlElement.parse(
                reading.document().name(),
                Text.decode(reading.document().name(), reading.document().bytes()));
        if (set.all("tiles", "tile").isEmpty()) {
            throw new InputException(set.place(), "this is not a tileset: it has no <tile> inside <tiles>");
        }
        return new Tileset(set, reading).toBiome();
    }
}
