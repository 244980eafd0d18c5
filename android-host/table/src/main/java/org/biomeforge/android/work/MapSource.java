package org.biomeforge.android.work;

import java.util.Optional;
import org.biomeforge.api.map.Cell;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.Operations;

/**
 * Where the map lives: on this phone, or on a server that the app has joined. It is called by jobs, so it may block, and
 * may be interrupted. It refuses with an {@code InputException}, whose message is shown.
 */
public interface MapSource extends AutoCloseable {
    /** How things stand now. */
    TableUpdate load(Operations operations);

    /**
     * Makes an edit as the user's role allows.
     *
     * @param mapId that of the map on which the user tapped
     */
    TableUpdate edit(String mapId, EditSpec spec, Operations operations);

    /** Moves a hero, or has it open or shut a door, by the players' rules. */
    default TableUpdate play(String mapId, String heroId, EditSpec spec, Operations operations) {
        return edit(mapId, spec, operations);
    }

    /** Draws rings round a cell on the other screens, if there are any. */
    default void ping(Cell cell) {}

    /** Empty for a player. */
    Optional<MapLibrary> library();

    /** Called once the app has turned to another source. */
    @Override
    default void close() {}
}
