package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.biomeforge.api.map.TileMap;

/**
 * A map on the table, and where it came from.
 *
 * @param id stays the same through edits and changes of look, so that an edit can say which map it is meant for
 * @param recipe empty for a map that was opened from a file
 * @param layout a digest of what the recipe gave, before any edit
 * @param order the cells in the order of their collapse; empty if it is not known
 * @param outdated whether the recipe would now give another layout
 * @param imported whether it came from a file, whose cells no recipe is trusted to give back
 */
public record Sitting(
        String id,
        TileMap map,
        Optional<Recipe> recipe,
        String layout,
        List<Integer> order,
        boolean outdated,
        boolean imported) {
    static Sitting drawn(TileMap map, Recipe recipe, List<Integer> order) {
        StringBuilder layout = new StringBuilder(map.width() + " " + map.story().objects());
        for (int cell = 0; cell < map.width() * map.height(); cell++) {
            layout.append(map.at(cell).tile())
                    .append(map.at(cell).passable() ? '.' : '#')
                    .append(map.at(cell).orientation());
        }
        return new Sitting(
                UUID.randomUUID().toString(),
                map,
                Optional.of(recipe),
                Digest.of(layout.toString()),
                order,
                false,
                false);
    }

    static Sitting opened(TileMap map) {
        return new Sitting(UUID.randomUUID().toString(), map, Optional.empty(), "", List.of(), false, true);
    }

    Sitting withMap(TileMap edited) {
        return new Sitting(id, edited, recipe, layout, order, outdated, imported);
    }

    Sitting asImported() {
        return new Sitting(id, map, recipe, layout, order, outdated, true);
    }

    /** Whether it holds work that its recipe could not give back. */
    public boolean isPrecious() {
        boolean edited = !map.story().done().isEmpty() || !map.story().undone().isEmpty();
        return edited || imported || recipe.isEmpty() || outdated;
    }
}
