package org.biomeforge.wfc.internal.solver;

import java.util.BitSet;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;

/** The published way out of a dead end (Joshi 2025): put the default tile there and go on. */
final class FallbackStrategy implements SearchStrategy {
    /** Backtracks without progress before a cell is forced. */
    private static final int PATIENCE = 16;

    private static final Requirement WHOLE_TILES = Requirement.inherent("");

    private final TilingProblem problem;
    private final WaveState wave;
    private final Backtracker backtracker;
    private final SearchRandom random;
    private final Budget budget;
    private final BitSet pinned = new BitSet();

    FallbackStrategy(
            TilingProblem problem, WaveState wave, Backtracker backtracker, SearchRandom random, Budget budget) {
        this.problem = problem;
        this.wave = wave;
        this.backtracker = backtracker;
        this.random = random;
        this.budget = budget;
        problem.limits.stream()
                .filter(limit -> limit.requirement().kind() == Requirement.Kind.PIN)
                .forEach(limit -> pinned.set(limit.cell()));
    }

    @Override
    public SearchOutcome solve() {
        boolean isConsistent = propagateByForcing();
        if (isConsistent) {
            WishGranter.grant(problem, wave, budget);
        }
        while (isConsistent) {
            wave.honourVetoes(true);
            Backtracker.Result result = backtracker.run(Backtracker.Settings.withPatience(PATIENCE));
            if (result.stop() == Backtracker.Stop.SOLVED) {
                return SearchOutcome.SOLVED;
            }
            if (result.stop() == Backtracker.Stop.OUT_OF_BUDGET) {
                return SearchOutcome.OUT_OF_BUDGET;
            }
            backtracker.abandonChoices();
            wave.honourVetoes(false);
            int nextCell = wave.undecided.next(random);
            if (isFree(result.troubleCell())) {
                put(result.troubleCell());
            } else if (isFree(nextCell)) {
                put(nextCell);
            }
            isConsistent = propagateByForcing();
        }
        return budget.isSpent() ? SearchOutcome.OUT_OF_BUDGET : SearchOutcome.IMPOSSIBLE;
    }

    /** Propagates and commits the wave, forcing each cell that runs out of options. False if only pins are at odds. */
    private boolean propagateByForcing() {
        while (!wave.propagate()) {
            Conflict conflict = wave.conflict;
            if (budget.isSpent()) {
                return false;
            } else if (isFree(conflict.cell())) {
                put(conflict.cell());
            } else if (isFree(conflict.source())) {
                put(conflict.source());
            } else if (!conflict.rule().isPresent() || !wave.domains.anyForced()) {
                return false;
            }
            // Else a forced cell has broken a rule about the whole map, which is the price of forcing.
        }
        wave.commit(wave.mark());
        return true;
    }

    /** A large tile that it would cut into gives way altogether. */
    private void put(int cell) {
        wave.force(cell, problem.fallback);
        for (int direction = 0; direction < problem.grid.directions(); direction++) {
            int other = problem.grid.neighbor(cell, direction);
            VariantSet whole = problem.endingOn.get(problem.grid.topology().opposite(direction));
            if (other != Grid.OUTSIDE
                    && !wave.limit(new TilingProblem.Limit(other, whole, WHOLE_TILES))
                    && isFree(other)) {
                put(other);
            }
        }
    }

    private boolean isFree(int cell) {
        return cell != Conflict.NO_CELL && !pinned.get(cell) && !wave.isForced(cell);
    }
}
