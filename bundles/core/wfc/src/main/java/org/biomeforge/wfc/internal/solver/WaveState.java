package org.biomeforge.wfc.internal.solver;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.solve.Wave;
import org.jspecify.annotations.Nullable;

/** The map in the making. It keeps the propagator, the constraints and the queue of undecided cells in step. */
final class WaveState implements Wave {
    private static final int CELLS_BETWEEN_POLLS = 4096;

    final Domains domains;
    final Conflict conflict;
    final CellQueue undecided;

    private final Propagator propagator;
    private final Trail trail;
    private final TilingProblem.OwnedConstraint[] rules;
    private final Budget budget;
    private final boolean forcesFallback;

    /** Trail entries before these have been shown to the constraints, and to the queue. */
    private int checked;

    private int queued;
    private String activeRule = "";
    private boolean failed;
    private long choices;
    private long backtracks;
    private boolean honoursVetoes;
    private long vetoes;
    private @Nullable AreaOpener opener;

    WaveState(TilingProblem problem, Budget budget) {
        this.budget = budget;
        forcesFallback = problem.hasFallback();
        propagator = Propagator.of(problem);
        domains = propagator.domains;
        conflict = propagator.conflict;
        trail = propagator.trail;
        undecided = new CellQueue(problem, domains);
        rules = problem.rules.toArray(new TilingProblem.OwnedConstraint[0]);
    }

    /** Applies a limit, and says whether the cell has an option left. */
    boolean limit(TilingProblem.Limit limit) {
        if (propagator.restrict(limit.cell(), limit.variants())) {
            return true;
        }
        conflict.recordBroken(limit.cell(), limit.requirement().name());
        return false;
    }

    void choose(int cell, int variant) {
        choices++;
        propagator.assign(cell, variant);
    }

    /** Decides a cell as it was before, which is no choice. */
    void restore(int cell, int variant) {
        propagator.assign(cell, variant);
    }

    void countBacktrack() {
        backtracks++;
    }

    long backtracks() {
        return backtracks;
    }

    void exclude(int cell, int variant) {
        propagator.exclude(cell, variant);
    }

    void touch(int cell) {
        propagator.reopened(cell);
        propagator.touch(cell);
    }

    /** Draws all consequences. False means a {@link #conflict}, or a spent budget. */
    boolean propagate() {
        do {
            if (!propagator.spread(CELLS_BETWEEN_POLLS, budget) || budget.isSpent()) {
                return false;
            }
            if (rules.length > 0 && propagator.isPropagated() && !checkRules()) {
                return false;
            }
        } while (!propagator.isPropagated());
        for (; queued < trail.size(); queued++) {
            undecided.update(trail.cell(queued));
        }
        return true;
    }

    /** Draws all consequences and, unless that fails, makes every change so far final. */
    boolean propagateAndCommit() {
        boolean consistent = propagate();
        if (consistent) {
            commit(mark());
        }
        return consistent;
    }

    /** Stops when a rule has narrowed a cell, since the cheaper adjacency rules should see that first. */
    private boolean checkRules() {
        while (checked < trail.size() && propagator.isPropagated()) {
            int cell = trail.cell(checked++);
            for (TilingProblem.OwnedConstraint rule : rules) {
                activeRule = rule.requirement().name();
                try {
                    rule.constraint().narrowed(this, cell);
                } catch (Throwable thrown) {
                    throw PluginException.blame(rule.owner(), thrown);
                }
            }
            budget.spend(rules.length);
            if (failed || budget.isSpent()) {
                failed = false;
                return false;
            }
        }
        return true;
    }

    /** Takes the present options as those that reopened cells get back. */
    AreaOpener noteStart(TilingProblem problem) {
        opener = new AreaOpener(problem, this, budget);
        return opener;
    }

    /** Empty if the search is not of a kind that reopens cells. */
    Optional<AreaOpener> opener() {
        return Optional.ofNullable(opener);
    }

    void skipCellsWithMoreThan(int options) {
        propagator.skipCellsWithMoreThan(options);
    }

    int mark() {
        return trail.size();
    }

    /** Narrows a cell and draws all consequences. After false, the caller must undo them. */
    boolean tryRestrict(int cell, VariantSet variants) {
        return mayBe(cell, variants) && propagator.restrict(cell, variants) && propagate();
    }

    /** Acts on each cell that has narrowed since the latest commit, perhaps more than once. */
    void forUncommitted(IntConsumer action) {
        for (int entry = 0; entry < trail.size(); entry++) {
            action.accept(trail.cell(entry));
        }
    }

    void undo(int mark) {
        propagator.undo(mark);
        for (int entry = mark; entry < checked; entry++) {
            announceWidened(trail.cell(entry));
        }
        for (int entry = mark; entry < queued; entry++) {
            undecided.update(trail.cell(entry));
        }
        checked = Math.min(checked, mark);
        queued = Math.min(queued, mark);
    }

    /** Makes the changes before a mark final. Later marks shrink by as much. */
    void commit(int mark) {
        propagator.forget(mark);
        checked = Math.max(0, checked - mark);
        queued -= mark;
    }

    /** Gives a cell back the options that it has in {@code from}. This cannot be undone. */
    void reset(int cell, long[] from) {
        System.arraycopy(from, cell * domains.words, domains.bits, cell * domains.words, domains.words);
        propagator.reopened(cell);
        announceWidened(cell);
        undecided.update(cell);
    }

    /** Puts a variant in a cell, and exempts the cell from adjacency rules. This cannot be undone. */
    void force(int cell, int variant) {
        touch(cell);
        propagator.force(cell, variant);
        announceWidened(cell);
    }

    private void announceWidened(int cell) {
        for (TilingProblem.OwnedConstraint rule : rules) {
            try {
                rule.constraint().widened(domains, cell);
            } catch (Throwable thrown) {
                throw PluginException.blame(rule.owner(), thrown);
            }
        }
    }

    void honourVetoes(boolean honour) {
        honoursVetoes = honour;
    }

    /** How many legal states have been rejected. */
    long vetoes() {
        return vetoes;
    }

    @Override
    public void restrict(int cell, VariantSet variants) {
        if (!failed && (!propagator.restrict(cell, variants) || isFrozenOutside(cell, variants))) {
            fail(cell);
        }
    }

    /** The fallback tile may break rules; a frozen one may not. */
    private boolean isFrozenOutside(int cell, VariantSet variants) {
        return !forcesFallback && domains.isForced(cell) && !domains.mayBe(cell, variants) && domains.count(cell) > 0;
    }

    @Override
    public void fail(int cell) {
        if (!failed) {
            failed = true;
            conflict.recordBroken(cell, activeRule);
        }
    }

    @Override
    public boolean veto(int cell) {
        if (honoursVetoes && !failed) {
            vetoes++;
            fail(cell);
        }
        return failed;
    }

    @Override
    public long choices() {
        return choices;
    }

    @Override
    public void spend(int steps) {
        budget.spend(Math.max(0, steps));
    }

    @Override
    public int variantAt(int cell) {
        return domains.variantAt(cell);
    }

    @Override
    public boolean mayBe(int cell, VariantSet variants) {
        return domains.mayBe(cell, variants);
    }

    @Override
    public boolean mayBe(int cell, int variant) {
        return domains.mayBe(cell, variant);
    }

    @Override
    public boolean mustBe(int cell, VariantSet variants) {
        return domains.mustBe(cell, variants);
    }

    @Override
    public boolean isForced(int cell) {
        return domains.isForced(cell);
    }
}
