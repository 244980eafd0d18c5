package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** Turns a spec into a request, with every default. */
final class Requests {
    private Requests() {}

    static Request of(MapSpec spec, Biome biome, Catalog catalog, HostLimits limits) {
        Extent usual = spec.from().map(TileMap::extent).orElseGet(() -> limits.nearest(biome.extent()));
        if (usual.topology() != biome.topology()) {
            throw new InputException("the map's grid is " + usual.topology() + ", but that of the biome " + biome.id()
                    + " is " + biome.topology());
        }
        int width = spec.width().orElse(usual.width());
        int height = spec.height().orElse(usual.height());
        int levels = spec.levels().orElse(usual.levels());
        limits.checkSize(width, height, levels);
        Request.Builder builder = Request.of(biome);
        spec.from().ifPresent(builder::from);
        spec.policy().ifPresent(builder::policy);
        Request request = builder.size(width, height, levels)
                .seed(spec.seed().orElseGet(RandomSeeds::phrase))
                .cellPins(pins(spec, biome))
                .rules(spec.rules())
                .goals(spec.goals().resolve(biome, catalog))
                .attempts(spec.attempts())
                .options(spec.options())
                .difficulty(spec.difficulty())
                .wrap(spec.wraps())
                .fallback(spec.allowsFallback())
                .playable(spec.mustBePlayable())
                .budget(spec.budget())
                .generator(spec.generator().orElseGet(() -> usualGenerator(spec, biome, catalog)))
                .build();
        checkIds(request, catalog);
        return request;
    }

    private static String usualGenerator(MapSpec spec, Biome biome, Catalog catalog) {
        return spec.policy().map(policy -> catalog.generatorFor(policy, biome)).orElse(biome.generator());
    }

    private static List<CellPin> pins(MapSpec spec, Biome biome) {
        List<CellPin> pins = new ArrayList<>();
        spec.pins().forEach(pin -> pins.addAll(pin.resolve(biome, spec.from())));
        return pins;
    }

    /** The engine would refuse these too, but only after a host has told of the seed or begun a batch. */
    private static void checkIds(Request request, Catalog catalog) {
        catalog.policyFor(request.policy(), request.biome());
        Topology topology = request.biome().topology();
        catalog.get(Kind.PATHS, request.biome().paths());
        catalog.get(Kind.GENERATOR, request.generator(), topology);
        request.rules().forEach(clause -> catalog.get(Kind.RULE, clause.rule(), topology));
    }
}
