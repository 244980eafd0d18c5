package org.biomeforge.wfc.internal.engine;

import java.util.Optional;
import java.util.function.Function;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.TileMap;

/** Hands a request that asks nothing of the search to its biome's {@linkplain Biome#plainGenerator plain generator}. */
final class PlainRequests {
    private PlainRequests() {}

    /** @param maker makes a map with the generator that a request has */
    static TileMap generate(Request request, Catalog catalog, Function<Request, TileMap> maker) {
        Optional<String> plain = request.biome()
                .plainGenerator()
                .filter(id -> isPlain(request)
                        && catalog.generatorsFor(request.biome()).contains(id)
                        && fits(request, id, catalog));
        if (!plain.isPresent()) {
            return maker.apply(request);
        }
        try {
            return maker.apply(request.toBuilder().generator(plain.get()).build());
        } catch (NoMapException missed) {
            TileMap repaired = maker.apply(request);
            request.warn(Kind.GENERATOR.describe(plain.get()) + " found no map that meets the goals, so "
                    + request.generator() + " made this one");
            return repaired;
        }
    }

    private static boolean isPlain(Request request) {
        boolean namesMethod = request.namesGenerator() || request.namesPolicy();
        boolean placesTiles = !request.cellPins().isEmpty()
                || !request.rules().isEmpty()
                || request.hasExtraRules()
                || !request.blank().isEmpty()
                || request.from().isPresent();
        boolean steersSearch =
                request.wraps() || request.allowsFallback() || request.mustBePlayable() || request.budget() > 0;
        return !namesMethod && !placesTiles && !steersSearch;
    }

    private static boolean fits(Request request, String id, Catalog catalog) {
        Generator generator = catalog.get(Kind.GENERATOR, id);
        return Math.min(request.width(), request.height())
                >= PluginException.guard(Kind.GENERATOR.describe(id), generator::leastSide);
    }
}
