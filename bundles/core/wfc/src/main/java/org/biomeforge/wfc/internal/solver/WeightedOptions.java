package org.biomeforge.wfc.internal.solver;

import java.util.Objects;
import java.util.function.Supplier;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.WaveView;

/** The options of one choice, with their weights. It is reused. */
final class WeightedOptions implements Choice {
    final int[] variants;
    final double[] weights;
    int cell;
    int count;

    private final Supplier<WaveView> wave;
    private String activeOwner = "";

    WeightedOptions(int most, Supplier<WaveView> wave) {
        this.wave = wave;
        variants = new int[most];
        weights = new double[most];
    }

    void weighBy(TilingProblem.OwnedWeigher preference) {
        activeOwner = preference.owner();
        try {
            preference.weigher().weigh(this);
        } catch (Throwable thrown) {
            throw PluginException.blame(activeOwner, thrown);
        }
    }

    /** Passes on a sum of the weights, if it is a number. */
    double checked(double total) {
        if (total == Double.POSITIVE_INFINITY) {
            throw new PluginException(activeOwner, "gave weights too large to add up");
        }
        return total;
    }

    @Override
    public WaveView wave() {
        return wave.get();
    }

    @Override
    public int cell() {
        return cell;
    }

    @Override
    public int options() {
        return count;
    }

    @Override
    public int variant(int option) {
        return variants[Objects.checkIndex(option, count)];
    }

    @Override
    public double weight(int option) {
        return weights[Objects.checkIndex(option, count)];
    }

    @Override
    public void setWeight(int option, double weight) {
        if (!(weight >= 0 && weight <= Double.MAX_VALUE)) {
            throw new PluginException(
                    activeOwner, "gave the weight " + weight + "; weights are finite and not negative");
        }
        weights[Objects.checkIndex(option, count)] = weight;
    }
}
