package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.biome.VariantSet;

/** Draws one of a cell's options by weight, after the policy and other weighers have had their say. */
final class Picker {
    private final Domains domains;
    private final double[] ownWeights;
    private final Puzzle.Leaning[] leanings;
    private final Draw options;

    Picker(Puzzle puzzle, Domains domains) {
        this.domains = domains;
        ownWeights = puzzle.table.weights;
        leanings = puzzle.leanings.toArray(new Puzzle.Leaning[0]);
        options = new Draw(ownWeights.length, () -> domains);
    }

    int pick(int cell, Dice dice) {
        options.cell = cell;
        options.count = domains.list(cell, options.variants);
        for (int option = 0; option < options.count; option++) {
            options.weights[option] = ownWeights[options.variants[option]];
        }
        for (Puzzle.Leaning leaning : leanings) {
            options.weighBy(leaning);
        }
        return options.variants[draw(dice)];
    }

    /** One of the cell's options that are in the set, which must have some. */
    int pickAmong(int cell, VariantSet wanted, Dice dice) {
        options.count = domains.list(cell, options.variants);
        for (int option = 0; option < options.count; option++) {
            options.weights[option] = wanted.contains(options.variants[option]) ? 1 : 0;
        }
        return options.variants[draw(dice)];
    }

    private int draw(Dice dice) {
        double[] weights = options.weights;
        int count = options.count;
        double total = 0;
        for (int option = 0; option < count; option++) {
            total += weights[option];
            weights[option] = total;
        }
        if (total == 0) {
            return dice.below(count);
        }
        // Counting, where a search would stop early, has no branch to mispredict.
        double roll = dice.fraction() * options.checked(total);
        int passed = 0;
        for (int option = 0; option < count - 1; option++) {
            passed += weights[option] <= roll ? 1 : 0;
        }
        return passed;
    }
}
