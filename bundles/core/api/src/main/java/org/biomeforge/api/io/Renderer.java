package org.biomeforge.api.io;

import java.io.IOException;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes maps in one file format. It may be called from several threads at once. */
@ConsumerType
public interface Renderer extends FileFormat {
    /**
     * Writes to the output's stream, flushes whatever it wrapped that in, and leaves it open. It writes all of the map
     * that its format can hold; for players, the caller passes {@link TileMap#forPlayers}. The same map and wishes
     * should give the same bytes. If it throws, the caller discards what was written.
     *
     * @throws IOException if the stream or a companion cannot be written
     * @throws InputException if the format cannot hold this map, or meet a wish
     */
    void render(TileMap map, Output output) throws IOException;
}
