package org.biomeforge.edit;

import java.util.List;
import org.biomeforge.api.map.TileMap;

/** A map after an edit, with what the game master should be told of it. It is immutable. */
public final class Edited {
    private final TileMap map;
    private final List<String> notes;

    Edited(TileMap map, List<String> notes) {
        this.map = map;
        this.notes = List.copyOf(notes);
    }

    public TileMap map() {
        return map;
    }

    /** Whole sentences. They may name secrets, so they are not for players. */
    public List<String> notes() {
        return notes;
    }
}
