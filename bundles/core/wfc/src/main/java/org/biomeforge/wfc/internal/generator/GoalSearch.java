package org.biomeforge.wfc.internal.generator;

import java.util.Optional;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.goals.GroundReserve;
import org.biomeforge.wfc.internal.goals.Lean;
import org.biomeforge.wfc.internal.goals.Repair;
import org.biomeforge.wfc.internal.goals.Score;
import org.biomeforge.wfc.internal.solver.LiveMap;
import org.biomeforge.wfc.internal.solver.Search;
import org.jspecify.annotations.Nullable;

/**
 * Spends a request's attempts on its goals. It repairs a map in rounds, and draws a new one when that no longer helps. It
 * gives the closest map, and the engine decides whether that will do.
 */
final class GoalSearch {
    private static final int ATTEMPTS_FOR_GOALS = 1000;
    private static final int ATTEMPTS_FOR_WISHES = 40;

    /** Repairs and later draws take their chance from streams that nothing else uses. */
    private static final int REPAIR_STREAM = -3;

    private static final int DRAW_STREAM = -4;

    private final ResolvedRequest resolved;
    private final WholeMapSolver solver;
    private final Grid grid;
    private final Lean lean;
    private final GroundReserve reserve;
    private int attemptsLeft;
    private TileMap closest;
    private @Nullable Score best;

    private GoalSearch(ResolvedRequest resolved) {
        this.resolved = resolved;
        Request request = resolved.request;
        int usual = request.goals().isEmpty() ? ATTEMPTS_FOR_WISHES : ATTEMPTS_FOR_GOALS;
        attemptsLeft = request.attempts() > 0 ? request.attempts() : usual;
        grid = request.grid();
        lean = new Lean(resolved.biome, grid, resolved.goals);
        reserve = new GroundReserve(resolved.goals);
        solver = new WholeMapSolver(resolved, lean);
        Search first = solver.search();
        closest = solver.toMap(first, first.variants());
        improve(first, resolved.seed);
    }

    static TileMap solve(ResolvedRequest resolved) {
        if (resolved.goals.isEmpty() || resolved.request.attempts() == 1) {
            return new WholeMapSolver(resolved).solve();
        }
        return new GoalSearch(resolved).drawUntilMet();
    }

    private TileMap drawUntilMet() {
        for (int draws = 1; goesOn() && solver.hasStepsLeft(); draws++) {
            long seed = Seeds.at(Seeds.at(resolved.seed, DRAW_STREAM), draws);
            Optional<Search> search = solver.searchAgain(seed);
            if (search.isPresent()) {
                improve(search.get(), seed);
            } else {
                attemptsLeft--;
            }
        }
        solver.reportEffort();
        return closest;
    }

    private boolean goesOn() {
        return attemptsLeft > 0 && (best == null || !best.isMet());
    }

    private void improve(Search search, long seed) {
        attemptsLeft--;
        int[] variants = search.variants();
        Optional<LiveMap> live = search.live();
        Score score;
        if (live.isPresent()) {
            Repair repair = new Repair(
                    live.get(),
                    grid,
                    variants,
                    resolved.compiled::piece,
                    resolved.goals,
                    lean,
                    reserve,
                    Seeds.at(seed, REPAIR_STREAM));
            if (!repair.hasGround()) {
                // A whole map that was drawn with the lean has gone too far.
                lean.forget();
                reserve.shrink();
                return;
            }
            while (attemptsLeft > 0 && !repair.isStuck() && !repair.isDone()) {
                attemptsLeft--;
                repair.runRound();
            }
            score = repair.score();
        } else {
            score = resolved.goals.score(solver.toMap(search, variants));
        }
        if (best == null || score.isBetterThan(best)) {
            best = score;
            closest = solver.toMap(search, variants);
        }
    }
}
