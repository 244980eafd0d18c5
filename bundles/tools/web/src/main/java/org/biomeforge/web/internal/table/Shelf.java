package org.biomeforge.web.internal.table;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.TileMap;

/**
 * What one request can use. Biomes are found by id alone, so that no request can name a file on this machine.
 *
 * @param draft the last readable version of the biome that is being modded, which hides an installed one of its id
 */
public record Shelf(Engine engine, Optional<Biome> draft) {
    public Set<String> biomeIds() {
        Set<String> ids = new TreeSet<>(engine.catalog().ids(Kind.BIOME));
        draft.ifPresent(biome -> ids.add(biome.id()));
        return ids;
    }

    /** Empty too if it cannot be read, as when a plugin that it needs has gone. */
    public Optional<Biome> find(String id) {
        try {
            return biomeIds().contains(id) ? Optional.of(biome(id)) : Optional.empty();
        } catch (InputException | PluginException unreadable) {
            return Optional.empty();
        }
    }

    public Biome biome(String id) {
        if (!biomeIds().contains(id)) {
            throw new InputException(Suggestions.unknown("biome", id, biomeIds()));
        }
        return draftOf(id).orElseGet(() -> engine.biome(id));
    }

    Optional<Biome> draftOf(String id) {
        return draft.filter(biome -> biome.id().equals(id));
    }

    /** Whether its maps are a game's levels. The others are what a table is mostly for, so they are offered first. */
    public boolean hasGame(String id) {
        return find(id).flatMap(Biome::game).isPresent();
    }

    public boolean isBuiltIn(String id) {
        return draftOf(id).isEmpty()
                && engine.catalog()
                        .winner(Kind.BIOME, id)
                        .filter(entry -> entry.origin().source().equals(Origin.BUILT_IN))
                        .isPresent();
    }

    public Sitting draw(Recipe recipe) {
        CollapseOrder order = new CollapseOrder();
        try {
            TileMap map = engine.generate(recipe.request(biome(recipe.biome()))
                    .observer(order)
                    .cancelWhen(Limits.after(Limits.SEARCH))
                    .build());
            return Sitting.drawn(map, recipe, order.cells(map.width() * map.height()));
        } catch (CancellationException tooLong) {
            throw new NoMapException(
                    false, "", "no map was found in " + Limits.SEARCH.toSeconds() + " seconds; try a smaller one");
        }
    }
}
