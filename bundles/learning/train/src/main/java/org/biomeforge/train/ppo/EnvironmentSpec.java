package org.biomeforge.train.ppo;

import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The shape of what is to be learned.
 *
 * @param criticInputs the critic sees only this many of the observation's first values
 * @param terms for each discrete action, the outputs whose sum is its logit. Actions that share outputs share what is
 *     learned of them.
 * @param sites the actor is run on this many slices of the observation, each of {@code inputs} values, as a convolution
 *     is on each cell. Their outputs lie end to end.
 * @param environments makes each of the parallel environments
 */
public record EnvironmentSpec(
        int inputs,
        int criticInputs,
        int outputs,
        int[][] terms,
        boolean continuous,
        int sites,
        Supplier<Environment> environments) {
    /** With one site. */
    public EnvironmentSpec(
            int inputs,
            int criticInputs,
            int outputs,
            int[][] terms,
            boolean continuous,
            Supplier<Environment> environments) {
        this(inputs, criticInputs, outputs, terms, continuous, 1, environments);
    }
    /** With an output for each action. */
    public EnvironmentSpec(
            int inputs, int criticInputs, int actions, boolean continuous, Supplier<Environment> environments) {
        this(inputs, criticInputs, actions, oneEach(actions), continuous, environments);
    }

    /** With a discrete action for each output of each site. */
    public static EnvironmentSpec ofSites(
            int sites, int inputs, int criticInputs, int outputs, Supplier<Environment> environments) {
        return new EnvironmentSpec(inputs, criticInputs, outputs, oneEach(sites * outputs), false, sites, environments);
    }

    private static int[][] oneEach(int actions) {
        return IntStream.range(0, actions)
                .mapToObj(action -> new int[] {action})
                .toArray(int[][]::new);
    }

    /** The length of an observation. */
    public int observed() {
        return sites * inputs;
    }

    public int actions() {
        return terms.length;
    }
}
