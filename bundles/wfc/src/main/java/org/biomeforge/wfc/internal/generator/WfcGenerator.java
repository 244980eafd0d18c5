package org.biomeforge.wfc.internal.generator;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Conflict;
import org.biomeforge.wfc.internal.solver.Search;
import org.osgi.service.component.annotations.Component;

/** The generator {@code wfc}. */
@Component
@ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
public final class WfcGenerator implements Generator {
    private static final long BUDGET_FOR_ANY_MAP = 50_000_000;
    private static final long BUDGET_PER_CELL = 1_000;
    private static final long BUDGET_FOR_BLAMING_PINS = 20_000_000;

    @Override
    public String id() {
        return "wfc";
    }

    @Override
    public TileMap generate(Request request, Catalog catalog) {
        CompiledBiome compiled = CompiledBiome.of(request.biome());
        Planner plan = new Planner(request, compiled, catalog);
        long steps = request.budget() > 0
                ? request.budget()
                : BUDGET_FOR_ANY_MAP + BUDGET_PER_CELL * plan.grid().size();
        Search search = new Search(plan.puzzle(), new Budget(steps, request::isCancelled));
        Search.Outcome outcome = search.run();
        request.effortListener().accept(search.effort());
        if (outcome == Search.Outcome.IMPOSSIBLE) {
            throw explainImpossible(request, catalog, search.lastConflict(), plan.grid());
        }
        if (outcome == Search.Outcome.OUT_OF_BUDGET) {
            throw new Explanation(request.biome(), plan.grid(), search.lastConflict()).outOfBudget(steps);
        }
        int[] cells = search.variants();
        return TileMap.builder(request.width(), request.height(), compiled.toPalette(cells), cells)
                .biome(request.biome().id())
                .seed(request.seed())
                .policy(request.policy())
                .wrap(request.wraps())
                .fallbacks(search.forcedCells())
                .build();
    }

    /** Drops each pin in turn, and leaves it out if no map fits even so. Those that remain are the ones at odds. */
    private static NoMapException explainImpossible(Request request, Catalog catalog, Conflict found, Grid grid) {
        Budget budget = new Budget(BUDGET_FOR_BLAMING_PINS, request::isCancelled);
        List<Pin> guilty = request.pins();
        Conflict conflict = found;
        for (Pin pin : request.pins()) {
            if (budget.isSpent()) {
                break;
            }
            List<Pin> rest = new ArrayList<>(guilty);
            rest.remove(pin);
            Request without = request.toBuilder().pins(rest).build();
            Search search =
                    new Search(new Planner(without, CompiledBiome.of(request.biome()), catalog).puzzle(), budget);
            if (search.run() == Search.Outcome.IMPOSSIBLE) {
                guilty = rest;
                conflict = search.lastConflict();
            }
        }
        return new Explanation(request.biome(), grid, conflict).impossible(guilty);
    }
}
