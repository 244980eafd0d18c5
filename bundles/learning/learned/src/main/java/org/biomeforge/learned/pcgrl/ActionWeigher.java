package org.biomeforge.learned.pcgrl;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;

/** How an agent leans among its actions. An instance serves one level. */
@FunctionalInterface
public interface ActionWeigher {
    /** Takes any legal action. */
    ActionWeigher RANDOM = (actions, odds) -> {};

    /** Takes any action that earns the most at once. It shows what an agent gets from looking ahead, with no learning. */
    ActionWeigher GREEDY = (actions, odds) -> {
        double most = highest(odds, actions::gain);
        Arrays.setAll(odds, action -> odds[action] > 0 && actions.gain(action) == most ? 1 : 0);
    };

    /** @param odds 1 for each legal action and 0 for the rest, to be changed in place */
    void weigh(ActionSpace actions, double[] odds);

    /** The highest value of any legal action. */
    static double highest(double[] odds, IntToDoubleFunction value) {
        double most = Double.NEGATIVE_INFINITY;
        for (int action = 0; action < odds.length; action++) {
            most = odds[action] > 0 ? Math.max(most, value.applyAsDouble(action)) : most;
        }
        return most;
    }

    /** Edits a level until it is over. */
    default void edit(EditState state, Representation representation, long seed, BooleanSupplier cancelled) {
        Random random = new Random(seed);
        ActionSpace actions = representation.begin(state, random);
        while (!state.isOver()) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("cancelled");
            }
            double[] odds = actions.legal();
            weigh(actions, odds);
            actions.act(WeightedDraw.draw(odds, random.nextDouble()));
        }
    }
}
