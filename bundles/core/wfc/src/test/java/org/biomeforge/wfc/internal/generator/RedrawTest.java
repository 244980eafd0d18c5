package org.biomeforge.wfc.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomBiomes;
import org.biomeforge.testing.reference.RandomRequests;
import org.biomeforge.testing.reference.ReferenceSolver;
import org.biomeforge.testing.reference.Trials;
import org.biomeforge.wfc.Biomeforge;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Search;
import org.biomeforge.wfc.internal.solver.SearchOutcome;
import org.biomeforge.wfc.internal.solver.TilingProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RedrawTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions());
    private final Trials trials = new Trials(engine);
    private final Biome joinedTerraces =
            Fixtures.terraces().connected(List.of("walk")).build();

    @Test
    void redrawingKeepsEveryRuleAndFindsAMapWheneverOneExists() {
        trials.run(200, random -> {
            RandomBiomes biomes = new RandomBiomes(random, Topology.STACKED);
            boolean isTiny = random.nextInt(8) > 0;
            RandomRequests requests =
                    new RandomRequests(random, biomes.withGlobalRules(biomes.ofPairs(isTiny ? 3 : 8, 0.8)));
            Request request = isTiny ? requests.tiny(8) : requests.larger();
            TilingProblem problem = plan(request);
            problem.redrawFrom(cell -> 0);
            Search search = new Search(problem, new Budget(100_000, true, () -> false));
            SearchOutcome outcome = search.run();
            if (outcome == SearchOutcome.SOLVED) {
                assertThat(new Checker(request).violations(search.variants())).isEmpty();
            } else if (isTiny) {
                assertThat(outcome).isEqualTo(SearchOutcome.IMPOSSIBLE);
                assertThat(ReferenceSolver.solutions(request, 1)).isEmpty();
            }
            trials.count((isTiny ? "tiny " : "larger ") + outcome);
        });
        trials.expect(5, "tiny SOLVED", "tiny IMPOSSIBLE", "larger SOLVED");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void joinedTerracesComeOutOnSeveralLevels(boolean wraps) {
        Request request = Request.of(joinedTerraces)
                .wrap(wraps)
                .cellPins(List.of(new CellPin(new Cell(9, 9, 2), "rock")))
                .build();
        Search search = new Search(fromBackground(request), new Budget(Long.MAX_VALUE, () -> false));
        assertThat(search.run()).isEqualTo(SearchOutcome.SOLVED);
        int[] variants = search.variants();
        assertThat(new Checker(request).violations(variants)).isEmpty();
        assertThat(IntStream.range(0, variants.length)
                        .filter(cell -> joinedTerraces
                                .variants()
                                .get(variants[cell])
                                .tile()
                                .isPassable())
                        .map(request.extent()::z)
                        .distinct())
                .hasSizeGreaterThan(2);
    }

    @Test
    void onlyABudgetThatWasAskedForHoldsWhileRedrawing() {
        Request request = Request.of(joinedTerraces).build();
        long steps = 100_000;
        assertThat(new Search(fromBackground(request), new Budget(steps, true, () -> false)).run())
                .isEqualTo(SearchOutcome.SOLVED);
        assertThat(new Search(fromBackground(request), new Budget(steps, false, () -> false)).run())
                .isEqualTo(SearchOutcome.OUT_OF_BUDGET);
    }

    private TilingProblem fromBackground(Request request) {
        TilingProblem problem = plan(request);
        problem.redrawFrom(
                Backgrounds.find(new ResolvedRequest(request, engine.catalog())).orElseThrow());
        return problem;
    }

    private TilingProblem plan(Request request) {
        return Planner.forMap(
                new ResolvedRequest(request, engine.catalog()),
                request.grid(),
                WholeMapRules.IN_ONE_SEARCH,
                1,
                request.cellPins(),
                request.extent().box().area());
    }
}
