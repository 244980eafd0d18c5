package org.biomeforge.train.ppo;

/**
 * PPO's hyperparameters.
 *
 * @param environments how many run side by side; the result does not depend on the number of threads
 * @param rolloutSteps the least steps that each takes between updates
 * @param rate Adam's first learning rate, which falls to 0 over the run
 * @param lambda of generalised advantage estimation
 * @param entropy the bonus for staying near the actions' own odds; with even odds, the usual entropy bonus
 * @param hidden the width of both hidden layers, a multiple of 32
 * @param normalise whether to scale observations by their spread in a first rollout
 * @param criticRounds how many rounds the critic learns alone, lest its first wild guesses mislead the actor
 */
public record Hyperparameters(
        int environments,
        int rolloutSteps,
        int minibatches,
        int epochs,
        double rate,
        double gamma,
        double lambda,
        double entropy,
        int hidden,
        boolean normalise,
        int criticRounds) {
    static final double CLIP = 0.2;
    static final double VALUE_WEIGHT = 0.5;
    static final double MOST_GRADIENT_NORM = 0.5;

    /** CleanRL's, for CartPole. */
    public static final Hyperparameters REFERENCE =
            new Hyperparameters(4, 128, 4, 4, 2.5e-4, 0.99, 0.95, 0.01, 64, false, 0);
}
