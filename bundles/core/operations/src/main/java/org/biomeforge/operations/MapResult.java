package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;

/**
 * A map that was made, opened or edited, and what its host must tell the user. Notes and warnings may name secrets, so
 * they are not for players.
 *
 * @param notes what was done, in whole sentences
 * @param route the cells by which an edit moved something, with both ends; empty if it moved nothing
 * @param metSomething whether the notes tell of something that a move met, which the map alone does not show
 */
public record MapResult(
        TileMap map, List<String> notes, List<Warning> warnings, List<Cell> route, boolean metSomething) {
    public MapResult {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
        route = List.copyOf(route);
    }

    public MapResult(TileMap map, List<String> notes, List<Warning> warnings) {
        this(map, notes, warnings, List.of(), false);
    }

    /** The notes and then the warnings, all as whole sentences, for a host that shows them in one place. */
    public List<String> sentences() {
        List<String> all = new ArrayList<>(notes);
        warnings.forEach(warning -> all.add(warning.sentence()));
        return all;
    }
}
