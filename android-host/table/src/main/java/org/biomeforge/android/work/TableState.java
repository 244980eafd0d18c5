package org.biomeforge.android.work;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.map.TileMap;

/**
 * What a {@link MapSource} holds at one moment.
 *
 * @param map empty while there is none to show. A player is given only the players' copy. The same object is not drawn
 *     anew.
 * @param mapId stays the same through edits, and differs for another map
 * @param heroId the figure that a player moves; empty for none
 * @param maps the library, which a player is not given
 */
public record TableState(Role role, Optional<TileMap> map, String mapId, String heroId, List<ListedMap> maps) {
    public static final TableState EMPTY = new TableState(Role.OWNER, Optional.empty(), "", "", List.of());

    /** Who the user is at the table. */
    public enum Role {
        /** The game master of the phone's own maps. */
        OWNER,
        /** The game master of a server's maps. */
        GAME_MASTER,
        /** A player on a server. */
        PLAYER
    }

    public Optional<ListedMap> find(String id) {
        return maps.stream().filter(listed -> listed.id().equals(id)).findFirst();
    }
}
