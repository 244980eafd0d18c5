package org.biomeforge.api.look;

import java.util.List;
import org.biomeforge.api.error.InputException;

/** Alternatives of which each cell shows one, by their weights. A model that is always there is a choice of one. */
public record ModelChoice(List<Alternative> alternatives) {
    /** The most that one choice has. */
    public static final int MOST_ALTERNATIVES = 256;

    private static final double MOST_WEIGHT = 1e9;

    /** Models that are shown together. There may be none. */
    public record Alternative(double weight, List<PlacedModel> models) {
        /** @throws InputException unless the weight is above 0 and at most a billion */
        public Alternative {
            if (!(weight > 0 && weight <= MOST_WEIGHT)) {
                throw new InputException("an alternative's weight must be above 0, and at most a billion");
            }
            models = List.copyOf(models);
        }
    }

    /** @throws InputException unless there are from 1 to {@link #MOST_ALTERNATIVES} */
    public ModelChoice {
        if (alternatives.isEmpty() || alternatives.size() > MOST_ALTERNATIVES) {
            throw new InputException("a choice of models has from 1 to " + MOST_ALTERNATIVES + " alternatives");
        }
        alternatives = List.copyOf(alternatives);
    }

    /** A choice whose only alternative is this model. */
    public static ModelChoice always(PlacedModel model) {
        return new ModelChoice(List.of(new Alternative(1, List.of(model))));
    }

    /** The sum of its alternatives' weights. */
    public double totalWeight() {
        double total = 0;
        for (Alternative alternative : alternatives) {
            total += alternative.weight;
        }
        return total;
    }

    /** The index of the alternative that a number from 0 up to 1 falls on. */
    public int indexAt(double fraction) {
        double left = fraction * totalWeight();
        int index = 0;
        while (index < alternatives.size() - 1 && left >= alternatives.get(index).weight) {
            left -= alternatives.get(index).weight;
            index++;
        }
        return index;
    }

    /** The first of the heaviest alternatives that show anything. It stands for the choice where there is no cell. */
    public Alternative usual() {
        Alternative usual = alternatives.get(0);
        for (Alternative other : alternatives) {
            if (!other.models.isEmpty() && (usual.models.isEmpty() || other.weight > usual.weight)) {
                usual = other;
            }
        }
        return usual;
    }
}
