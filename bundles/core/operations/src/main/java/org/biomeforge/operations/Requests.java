package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Preset;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** Turns a spec into a request, with every default. */
final class Requests {
    private Requests() {}

    static Request of(MapSpec given, Biome named, Catalog catalog, HostLimits limits) {
        Optional<Preset> preset = given.preset().map(named::preset);
        MapSpec spec = preset.map(given::over).orElse(given);
        Optional<String> generator =
                spec.generator().isPresent() ? spec.generator() : impliedGenerator(spec, named, catalog);
        int floors = floors(generator.orElse(named.generator()), spec, catalog);
        Biome biome = floors > 1 ? named.withFloors() : named;
        Extent usual = spec.from().map(TileMap::extent).orElseGet(() -> limits.nearest(biome.extent()));
        if (usual.topology() != biome.topology()) {
            throw new InputException("the map's grid is " + usual.topology() + ", but that of the biome " + biome.id()
                    + " is " + biome.topology());
        }
        int width = spec.width().orElse(usual.width());
        int height = spec.height().orElse(usual.height());
        int levels = spec.levels().orElse(usual.levels());
        if (floors > 1 && levels > floors) {
            throw new InputException(
                    "the size has " + levels + " levels, but the options ask for " + floors + " floors");
        }
        levels = floors > 1 && levels > 0 ? floors : levels;
        limits.checkSize(width, height, levels);
        Request.Builder builder = Request.of(biome);
        // With floors it is another biome, whose zones are for its own variants.
        given.preset().map(biome::preset).ifPresent(builder::zonesOf);
        spec.from().ifPresent(builder::from);
        spec.policy().ifPresent(builder::policy);
        generator.ifPresent(builder::generator);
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
                .build();
        checkIds(request, catalog);
        return request;
    }

    /** That of its policy; or, as the search takes no options, the biome's plain generator if it has any. */
    private static Optional<String> impliedGenerator(MapSpec spec, Biome biome, Catalog catalog) {
        if (spec.policy().isPresent()) {
            return spec.policy().map(policy -> catalog.generatorFor(policy, biome));
        }
        return biome.plainGenerator().filter(any -> !spec.options().isEmpty());
    }

    private static int floors(String id, MapSpec spec, Catalog catalog) {
        if (spec.options().isEmpty()) {
            return 1;
        }
        Generator generator = catalog.get(Kind.GENERATOR, id);
        return PluginException.guard(Kind.GENERATOR.describe(id), () -> generator.floors(spec.options()));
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
