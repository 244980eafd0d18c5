package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.biome.VariantSet;

/** Draws one of a cell's options by weight, after the policy and other weighers have had their say. */
class VariantPicker {
    private final Domains domains;
    private final SearchRandom random;
    private double[] ownWeights;
    private final TilingProblem.OwnedWeigher[] preferences;
    private final WeightedOptions options;

    VariantPicker(TilingProblem problem, Domains domains, SearchRandom random) {
        this.random = random;
        this.domains = domains;
        ownWeights = problem.table.weights;
        preferences = problem.preferences.toArray(new TilingProblem.OwnedWeigher[0]);
        options = new WeightedOptions(ownWeights.length, () -> domains);
    }

    /** Has the weighers start from these weights, which may change between choices, in place of the biome's. */
    void startFrom(double[] weights) {
        ownWeights = weights;
    }

    int pick(int cell) {
        if (preferences.length == 0) {
            return pickByOwnWeight(cell);
        }
        options.cell = cell;
        options.count = domains.list(cell, options.variants);
        for (int option = 0; option < options.count; option++) {
            options.weights[option] = ownWeights[options.variants[option]];
        }
        for (TilingProblem.OwnedWeigher preference : preferences) {
            options.weighBy(preference);
        }
        return options.variants[draw()];
    }

    /** Lists the options and adds up their weights in one pass. */
    private int pickByOwnWeight(int cell) {
        int count = 0;
        double total = 0;
        for (int word = 0; word < domains.words; word++) {
            for (long left = domains.bits[cell * domains.words + word]; left != 0; left = Bits.withoutLowest(left)) {
                int variant = Bits.lowest(word, left);
                total += ownWeights[variant];
                options.variants[count] = variant;
                options.weights[count++] = total;
            }
        }
        return options.variants[drawFromRunningTotals(count, total)];
    }

    /** One of the cell's options that are in the set, which must have some. */
    int pickAmong(int cell, VariantSet wanted) {
        options.count = domains.list(cell, options.variants);
        for (int option = 0; option < options.count; option++) {
            options.weights[option] = wanted.contains(options.variants[option]) ? 1 : 0;
        }
        return options.variants[draw()];
    }

    private int draw() {
        double[] weights = options.weights;
        int count = options.count;
        double total = 0;
        for (int option = 0; option < count; option++) {
            total += weights[option];
            weights[option] = total;
        }
        return drawFromRunningTotals(count, total);
    }

    private int drawFromRunningTotals(int count, double total) {
        double[] weights = options.weights;
        if (total == 0) {
            return random.below(count);
        }
        // Counting, where a search would stop early, has no branch to mispredict.
        double roll = random.fraction() * options.checked(total);
        int passed = 0;
        for (int option = 0; option < count - 1; option++) {
            passed += weights[option] <= roll ? 1 : 0;
        }
        return passed;
    }
}
