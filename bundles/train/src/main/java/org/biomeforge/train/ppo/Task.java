package org.biomeforge.train.ppo;

import java.util.function.Supplier;

/**
 * The shape of what is to be learned.
 *
 * @param criticInputs the critic sees only this many of the observation's first values
 * @param environments makes each of the parallel environments
 */
public record Task(int inputs, int criticInputs, int actions, boolean continuous, Supplier<Environment> environments) {}
