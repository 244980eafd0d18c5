package org.biomeforge.edit;

import java.util.List;
import org.biomeforge.api.map.TileMap;

/** A map after an edit, with what the game master should be told of it. */
public record Edited(TileMap map, List<String> notes) {
    public Edited {
        notes = List.copyOf(notes);
    }
}
