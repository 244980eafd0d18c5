package org.biomeforge.wfc.internal.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.biomeforge.api.Effort;
import org.biomeforge.api.solve.WaveView;
import org.jspecify.annotations.Nullable;

/**
 * One run of Wave Function Collapse on a problem. It sets up the wave and reads the result from it. The choices are the
 * {@link Backtracker}'s, and a {@link SearchStrategy} says what happens when backtracking stalls.
 */
public final class Search {
    private static final DoubleConsumer NO_PROGRESS = fraction -> {};

    private final TilingProblem given;
    private final TilingProblem problem;
    private final @Nullable PatternEncoding encoding;
    private final int cells;
    private final Budget budget;
    private final WaveState wave;
    private final SearchRandom random;
    private final DoubleConsumer progress;

    public Search(TilingProblem given, Budget budget) {
        this(given, budget, NO_PROGRESS);
    }

    /** @param progress is told now and then what fraction of the cells is decided */
    public Search(TilingProblem given, Budget budget, DoubleConsumer progress) {
        this.given = given;
        encoding = given.patterns == null ? null : new PatternEncoding(given, given.patterns);
        problem = encoding == null ? given : encoding.encoded;
        cells = given.grid.size();
        this.budget = budget;
        wave = new WaveState(problem, budget);
        random = new SearchRandom(problem.seed);
        this.progress = progress;
        if (encoding != null) {
            encoding.attach(wave);
        }
    }

    public SearchOutcome run() {
        problem.frozen.forEach(wave::force);
        for (TilingProblem.Limit limit : problem.limits) {
            if (!wave.limit(limit)) {
                return SearchOutcome.IMPOSSIBLE;
            }
        }
        if (!problem.table.selfSupporting || !problem.rules.isEmpty()) {
            for (int cell = 0; cell < problem.grid.size(); cell++) {
                wave.touch(cell);
            }
        }
        return strategy().solve();
    }

    private SearchStrategy strategy() {
        VariantPicker byWeight = new VariantPicker(problem, wave.domains, random);
        if (problem.background != null) {
            VariantPicker plain = new BackgroundPicker(problem, wave.domains, random, problem.background);
            return new RedrawStrategy(
                    problem,
                    wave,
                    backtracker(plain, NO_PROGRESS),
                    backtracker(byWeight, NO_PROGRESS),
                    budget,
                    progress);
        }
        Backtracker backtracker = backtracker(byWeight, progress);
        if (problem.hasFallback()) {
            return new FallbackStrategy(problem, wave, backtracker, random, budget);
        }
        return problem.backtracks
                ? new RestartStrategy(problem, wave, backtracker, budget)
                : new SinglePassStrategy(problem, wave, backtracker, budget);
    }

    private Backtracker backtracker(VariantPicker picker, DoubleConsumer listener) {
        return new Backtracker(problem, wave, picker, random, budget, listener);
    }

    /** After {@link SearchOutcome#SOLVED}, each cell's variant; or {@link WaveView#UNDECIDED} if it is blank or unknown. */
    public int[] variants() {
        WaveView tiles = tiles();
        int[] variants = new int[cells];
        for (int cell = 0; cell < variants.length; cell++) {
            variants[cell] = tiles.variantAt(cell);
        }
        return variants;
    }

    private WaveView tiles() {
        return encoding == null ? wave.domains : encoding.wave();
    }

    /** After {@link SearchOutcome#SOLVED}, the map for redrawing in blocks; empty with the fallback, or with no backtracking. */
    public Optional<LiveMap> live() {
        return wave.opener().map(opener -> {
            given.isBeingRepaired = true;
            wave.commit(wave.mark());
            budget.enforce();
            Backtracker byWeight = backtracker(new VariantPicker(problem, wave.domains, random), NO_PROGRESS);
            return new LiveMap(
                    new BlockRedrawer(problem, wave, byWeight, opener),
                    opener,
                    tiles(),
                    budget,
                    encoding == null ? null : encoding.windows);
        });
    }

    /** The cells that were given the fallback tile. */
    public List<Integer> fallbackCells() {
        if (!problem.hasFallback()) {
            return List.of();
        }
        return wave.domains
                .forcedCells()
                .filter(cell -> !problem.frozen.containsKey(cell) && !problem.grid.isBlank(cell))
                .boxed()
                .collect(Collectors.toList());
    }

    /** Whether it gave up the zones' wishes, or the strict ones, all over its map. */
    public boolean droppedWishes() {
        return !problem.wishes.isEmpty()
                && wave.opener().filter(opener -> !opener.hasEveryKindOfWish()).isPresent();
    }

    public Effort effort() {
        return new Effort(wave.choices(), wave.backtracks());
    }

    public Conflict lastConflict() {
        return wave.conflict;
    }
}
