package org.biomeforge.edit;

import java.util.List;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;

/** A map after an edit, with what the game master should be told of it. It is immutable. */
public final class Edited {
    private final TileMap map;
    private final List<String> notes;
    private final List<Cell> route;
    private final boolean metSomething;

    Edited(TileMap map, List<String> notes) {
        this(map, notes, List.of(), false);
    }

    Edited(TileMap map, List<String> notes, List<Cell> route, boolean metSomething) {
        this.metSomething = metSomething;
        this.route = List.copyOf(route);
        this.map = map;
        this.notes = List.copyOf(notes);
    }

    public TileMap map() {
        return map;
    }

    /** The cells by which something was moved, from where it stood to where it stands; none if nothing was. */
    public List<Cell> route() {
        return route;
    }

    /** Whether its notes tell of more than the map shows: that a move met a trap, something hidden, an exit or a wall. */
    public boolean metSomething() {
        return metSomething;
    }

    /** Whole sentences. They may name secrets, so they are not for players. */
    public List<String> notes() {
        return notes;
    }
}
