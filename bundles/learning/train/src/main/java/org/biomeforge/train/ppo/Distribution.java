package org.biomeforge.train.ppo;

import java.util.random.RandomGenerator;

/** The odds of the actions, given the actor's outputs for one sample. An instance serves one thread. */
interface Distribution {
    static Distribution of(ActorCritic model) {
        return model.spec.continuous() ? new Gaussian(model.logSpreads) : new Categorical(model.spec.terms());
    }

    /** Takes one sample's outputs. The other methods speak of these. */
    void load(float[] outputs, Transition sample);

    /** Stores an action in the sample. */
    void draw(RandomGenerator random);

    double logProbability();

    /** Up to a constant. */
    double entropy();

    /** Adds the derivatives of {@code byLog * logProbability() + byEntropy * entropy()}. */
    void addSlopes(double byLog, double byEntropy, float[] outputSlopes, float[] spreadSlopes);
}
