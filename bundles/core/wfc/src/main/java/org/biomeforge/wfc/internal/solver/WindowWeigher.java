package org.biomeforge.wfc.internal.solver;

import java.util.function.Supplier;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.PatternWeigher;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;

/** Puts a choice among patterns to a weigher: as it is if the weigher knows of patterns, else one cell at a time. */
final class WindowWeigher implements Weigher {
    private final PatternTable patterns;
    private final WindowGrid windows;
    private final TilingProblem.OwnedWeigher preference;
    private final WeightedOptions options;

    /** By variant: its option, plus 1. */
    private final int[] optionOf;

    /** By option: the patterns that have it, and their weight before the weigher's say. */
    private final int[] members;

    private final double[] before;

    WindowWeigher(
            PatternTable patterns,
            WindowGrid windows,
            TilingProblem.OwnedWeigher preference,
            Supplier<WaveView> tiles) {
        this.patterns = patterns;
        this.windows = windows;
        this.preference = preference;
        optionOf = new int[patterns.showing[0].length];
        members = new int[optionOf.length];
        before = new double[optionOf.length];
        options = new WeightedOptions(Math.max(optionOf.length, patterns.variants.length), tiles);
    }

    @Override
    public void weigh(Choice given) {
        WeightedOptions choice = (WeightedOptions) given;
        if (preference.weigher() instanceof PatternWeigher) {
            weighPatterns(choice);
            return;
        }
        for (int place = 0; place < windows.size * windows.size; place++) {
            gather(choice, place);
            options.cell = options.count > 1 ? windows.cellAt(choice.cell(), place) : Grid.OUTSIDE;
            if (options.cell != Grid.OUTSIDE) {
                options.weighBy(preference);
                share(choice, place);
            }
            for (int option = 0; option < options.count; option++) {
                optionOf[options.variants[option]] = 0;
            }
        }
    }

    private void weighPatterns(WeightedOptions choice) {
        options.cell = windows.cells.cell(windows.grid.x(choice.cell), windows.grid.y(choice.cell));
        options.count = choice.count;
        System.arraycopy(choice.variants, 0, options.variants, 0, choice.count);
        System.arraycopy(choice.weights, 0, options.weights, 0, choice.count);
        options.weighBy(preference);
        System.arraycopy(options.weights, 0, choice.weights, 0, choice.count);
    }

    /** A tile weighs as much as the patterns that would put it at the place. */
    private void gather(WeightedOptions choice, int place) {
        options.count = 0;
        for (int pattern = 0; pattern < choice.count; pattern++) {
            int variant = patterns.variants[choice.variants[pattern]][place];
            if (optionOf[variant] == 0) {
                options.variants[options.count] = variant;
                before[options.count] = 0;
                members[options.count] = 0;
                optionOf[variant] = ++options.count;
            }
            before[optionOf[variant] - 1] += choice.weights[pattern];
            members[optionOf[variant] - 1]++;
        }
        System.arraycopy(before, 0, options.weights, 0, options.count);
    }

    /** Shares each tile's new weight among its patterns, scaled to 1 in all so that many cells cannot overflow. */
    private void share(WeightedOptions choice, int place) {
        double total = 0;
        boolean changed = false;
        for (int option = 0; option < options.count; option++) {
            total = options.checked(total + options.weights[option]);
            changed |= options.weights[option] != before[option];
        }
        for (int pattern = 0; changed && total > 0 && pattern < choice.count; pattern++) {
            int option = optionOf[patterns.variants[choice.variants[pattern]][place]] - 1;
            double part = before[option] > 0 ? choice.weights[pattern] / before[option] : 1.0 / members[option];
            choice.weights[pattern] = part * (options.weights[option] / total);
        }
    }
}
