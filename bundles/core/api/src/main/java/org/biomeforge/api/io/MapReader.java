package org.biomeforge.api.io;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads saved maps of one file format. It may be called from several threads at once. */
@ConsumerType
public interface MapReader extends FileFormat {
    /**
     * Reads a whole map. Pieces may lack their looks; the engine lends them those of the installed biome.
     *
     * @throws InputException if the file is damaged, past a limit, or of a format that is too new
     */
    TileMap read(Document document);
}
