package org.biomeforge.wfc.internal.solver;

import java.util.Objects;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.WaveView;

/** Draws one of a cell's options by weight, after the policy and other weighers have had their say. */
final class Picker implements Choice {
    private final Domains domains;
    private final double[] ownWeights;
    private final Puzzle.Leaning[] leanings;
    private final int[] variants;
    private final double[] weights;
    private String activeOwner = "";
    private int cell;
    private int options;

    Picker(Puzzle puzzle, Domains domains) {
        this.domains = domains;
        ownWeights = puzzle.table.weights;
        leanings = puzzle.leanings.toArray(new Puzzle.Leaning[0]);
        variants = new int[ownWeights.length];
        weights = new double[ownWeights.length];
    }

    int pick(int at, Dice dice) {
        cell = at;
        options = domains.list(cell, variants);
        for (int option = 0; option < options; option++) {
            weights[option] = ownWeights[variants[option]];
        }
        for (Puzzle.Leaning leaning : leanings) {
            activeOwner = leaning.owner();
            try {
                leaning.weigher().weigh(this);
            } catch (Throwable thrown) {
                throw PluginException.blame(activeOwner, thrown);
            }
        }
        return variants[draw(dice)];
    }

    /** One of the cell's options that are in the set, which must have some. */
    int pickAmong(int at, VariantSet wanted, Dice dice) {
        options = domains.list(at, variants);
        for (int option = 0; option < options; option++) {
            weights[option] = wanted.contains(variants[option]) ? 1 : 0;
        }
        return variants[draw(dice)];
    }

    private int draw(Dice dice) {
        double total = 0;
        for (int option = 0; option < options; option++) {
            total += weights[option];
            weights[option] = total;
        }
        if (total == 0) {
            return dice.below(options);
        }
        if (total == Double.POSITIVE_INFINITY) {
            throw new PluginException(activeOwner, "gave weights too large to add up");
        }
        // Counting, where a search would stop early, has no branch to mispredict.
        double roll = dice.fraction() * total;
        int passed = 0;
        for (int option = 0; option < options - 1; option++) {
            passed += weights[option] <= roll ? 1 : 0;
        }
        return passed;
    }

    @Override
    public WaveView wave() {
        return domains;
    }

    @Override
    public int cell() {
        return cell;
    }

    @Override
    public int options() {
        return options;
    }

    @Override
    public int variant(int option) {
        return variants[Objects.checkIndex(option, options)];
    }

    @Override
    public double weight(int option) {
        return weights[Objects.checkIndex(option, options)];
    }

    @Override
    public void setWeight(int option, double weight) {
        if (!(weight >= 0 && weight <= Double.MAX_VALUE)) {
            throw new PluginException(
                    activeOwner, "gave the weight " + weight + "; weights are finite and not negative");
        }
        weights[Objects.checkIndex(option, options)] = weight;
    }
}
