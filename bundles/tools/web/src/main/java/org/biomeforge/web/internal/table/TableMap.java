package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Warning;

/**
 * A map on the table, and where it came from.
 *
 * @param id stays the same through edits and changes of look, so that an edit can say which map it is meant for
 * @param recipe empty for a map that was opened from a file
 * @param layout a digest of what the recipe gave, before any edit
 * @param order the cells in the order of their collapse; empty if it is not known
 * @param warnings from when it was generated or opened
 * @param outdated whether the recipe would now give another layout
 * @param imported whether it came from a file, whose cells no recipe is trusted to give back
 * @param listing its entry in the campaign
 */
public record TableMap(
        String id,
        TileMap map,
        Optional<Recipe> recipe,
        String layout,
        List<Integer> order,
        List<String> warnings,
        boolean outdated,
        boolean imported,
        Listing listing) {

    /** Makes a recipe's map within the time limit, and notes the order of its collapse. */
    public static TableMap generate(Recipe recipe, Operations operations) {
        CollapseOrder order = new CollapseOrder();
        Request request = operations.request(recipe.spec()).toBuilder()
                .observer(order)
                .cancelWhen(RequestLimits.after(RequestLimits.SEARCH))
                .build();
        try {
            MapResult result = operations.generate(request);
            TileMap map = result.map();
            return new TableMap(
                    newId(),
                    map,
                    Optional.of(recipe),
                    layoutOf(map),
                    order.cells(map.extent().size()),
                    warningsOf(result),
                    false,
                    false,
                    Listing.NONE);
        } catch (CancellationException tooLong) {
            throw new NoMapException(
                    false,
                    "",
                    "no map was found in " + RequestLimits.SEARCH.toSeconds() + " seconds; try a smaller one");
        }
    }

    /** State folders hold it, so it must stay as it is: with another, every stored map would seem outdated. */
    private static String layoutOf(TileMap map) {
        StringBuilder layout = new StringBuilder(map.width() + " " + map.story().objects());
        for (int cell = 0; cell < map.extent().size(); cell++) {
            Piece piece = map.at(cell);
            layout.append(piece.tile()).append(piece.passable() ? '.' : '#').append(piece.turn());
        }
        return Digest.of(layout.toString());
    }

    static List<String> warningsOf(MapResult result) {
        return result.warnings().stream().map(Warning::message).toList();
    }

    static TableMap opened(TileMap map, List<String> warnings) {
        return new TableMap(newId(), map, Optional.empty(), "", List.of(), warnings, false, true, Listing.NONE);
    }

    static String newId() {
        return UUID.randomUUID().toString();
    }

    TableMap withMap(TileMap edited) {
        return new TableMap(id, edited, recipe, layout, order, warnings, outdated, imported, listing);
    }

    TableMap withId(String other) {
        return new TableMap(other, map, recipe, layout, order, warnings, outdated, imported, listing);
    }

    TableMap withListing(Listing other) {
        return new TableMap(id, map, recipe, layout, order, warnings, outdated, imported, other);
    }

    TableMap asKept() {
        return withListing(listing.asKept());
    }

    TableMap asImported() {
        return new TableMap(id, map, recipe, layout, order, warnings, outdated, true, listing);
    }

    /** Whether it holds work that its recipe could not give back, or the game master has kept it. */
    public boolean isIrreplaceable() {
        boolean edited = !map.story().done().isEmpty() || !map.story().undone().isEmpty();
        return edited || imported || recipe.isEmpty() || outdated || listing.kept();
    }
}
