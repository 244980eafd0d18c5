package org.biomeforge.train.ppo;

import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The shape of what is to be learned.
 *
 * @param criticInputs the critic sees only this many of the observation's first values
 * @param terms for each discrete action, the outputs whose sum is its logit. Actions that share outputs share what is
 *     learned of them.
 * @param environments makes each of the parallel environments
 */
public record Task(
        int inputs,
        int criticInputs,
        int outputs,
        int[][] terms,
        boolean continuous,
        Supplier<Environment> environments) {
    /** With an output for each action. */
    public Task(int inputs, int criticInputs, int actions, boolean continuous, Supplier<Environment> environments) {
        this(
                inputs,
                criticInputs,
                actions,
                IntStream.range(0, actions)
                        .mapToObj(action -> new int[] {action})
                        .toArray(int[][]::new),
                continuous,
                environments);
    }

    public int actions() {
        return terms.length;
    }
}
