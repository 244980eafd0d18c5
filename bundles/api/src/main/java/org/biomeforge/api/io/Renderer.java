package org.biomeforge.api.io;

import java.io.IOException;
import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes maps in one file format. It may be called from several threads at once. */
@ConsumerType
public interface Renderer extends FileFormat {
    /** Writes to the output's stream and leaves it open. */
    void render(TileMap map, Output output) throws IOException;
}
