package org.biomeforge.wfc.internal.generator;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.osgi.service.component.annotations.Component;

/** The generator {@code wfc}. */
@Component
@ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
public final class WfcGenerator implements Generator {
    static final String ID = "wfc";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public boolean repairs() {
        return true;
    }

    @Override
    public TileMap generate(Request request, Catalog catalog) {
        Options.of(Kind.GENERATOR.describe(ID), request.options(), options().keySet());
        ResolvedRequest resolved = new ResolvedRequest(request, catalog);
        if (resolved.furnisher.isPresent()) {
            return FurnishedMaps.draw(resolved, resolved.furnisher.get(), catalog);
        }
        Optional<TileMap> inBlocks =
                WavefrontSolver.suits(resolved) ? new WavefrontSolver(resolved).solve() : Optional.empty();
        return inBlocks.orElseGet(() -> GoalSearch.solve(resolved));
    }
}
