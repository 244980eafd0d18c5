package org.biomeforge.settlement.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.shared.settlement.Settlement;
import org.osgi.service.component.annotations.Component;

/** The generator {@code settlement}: it lays out a biome's ways and prefabs, and WFC chooses every tile to fit them. */
@Component
@ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
public final class SettlementGenerator implements Generator {
    static final String ID = "settlement";

    private static final String NO_SETTLEMENT = "it needs a biome that has the key 'settlement'";
    private static final int MOST_CELLS_A_SIDE = 200;

    /** The designer's rules may be at odds with one layout and not with the next. */
    private static final int MOST_LAYOUTS = 6;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                Counts.OPTION,
                "How many of the biome's ways and prefabs to lay out, as NAME:N or NAME:MIN-MAX with commas between.");
    }

    @Override
    public boolean usesWfc() {
        return true;
    }

    @Override
    public Optional<String> misfit(Biome biome, Catalog catalog) {
        return Settlement.of(biome).isPresent() ? Optional.empty() : Optional.of(NO_SETTLEMENT);
    }

    @Override
    public TileMap generate(Request request, Catalog catalog) {
        String owner = Kind.GENERATOR.describe(ID);
        Options options = Options.of(owner, request.options(), options().keySet());
        Settlement settlement =
                Settlement.of(request.biome()).orElseThrow(() -> new InputException(owner + ": " + NO_SETTLEMENT));
        if (request.wraps()) {
            throw new InputException(owner + " lays a map out round its centre, so the map cannot wrap");
        }
        if (Math.max(request.width(), request.height()) > MOST_CELLS_A_SIDE) {
            throw new InputException(owner + " makes maps of up to " + MOST_CELLS_A_SIDE + " cells a side");
        }
        Counts counts = new Counts(settlement, options.text(Counts.OPTION).orElse(""), request.grid());
        SitePlanner planner = new SitePlanner(request, settlement, counts);
        for (int layouts = 1; ; layouts++) {
            Site site = planner.next();
            try {
                TileMap map = Fittings.addTo(tile(site, request, catalog), site, request.biome());
                warnOfLacks(site, settlement, request);
                return map;
            } catch (NoMapException failure) {
                if (layouts == MOST_LAYOUTS) {
                    // What is proven of these layouts is not proven of every other.
                    throw new NoMapException(
                            false,
                            failure.rule(),
                            "no map was found: none of " + layouts + " layouts could be given tiles. Of the last, "
                                    + failure.getMessage());
                }
            }
        }
    }

    private static void warnOfLacks(Site site, Settlement settlement, Request request) {
        if (!site.leftOut.isEmpty()) {
            request.warn("at " + request.extent() + " there was no room for: " + String.join(", ", site.leftOut) + ". "
                    + request.biome().name() + " needs " + settlement.smallest() + " cells a side to have everything");
        }
    }

    private static TileMap tile(Site site, Request request, Catalog catalog) {
        Request guided = request.toBuilder()
                .generator(Biome.USUAL_GENERATOR)
                .options(Map.of())
                .goals(Map.of())
                .attempts(1)
                .extraRules(request.extraRules().andThen(plan -> limit(plan, site)))
                .build();
        return catalog.get(Kind.GENERATOR, guided.generator()).generate(guided, catalog);
    }

    private static void limit(Plan plan, Site site) {
        Map<BitSet, VariantSet> sets = new IdentityHashMap<>();
        for (int cell = 0; cell < site.grid.size(); cell++) {
            if (!site.grid.isBlank(cell)) {
                VariantSet variants = sets.computeIfAbsent(
                        site.options(cell), bits -> plan.biome().selectIndices(bits::get));
                plan.limit(cell, variants, "the settlement's layout");
            }
        }
    }
}
