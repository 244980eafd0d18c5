package org.biomeforge.api.io;

import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads saved maps of one file format. */
@ConsumerType
public interface MapReader extends FileFormat {
    /** @throws InputException if the file is damaged, or of a format that is too new */
    TileMap read(Document document);
}
