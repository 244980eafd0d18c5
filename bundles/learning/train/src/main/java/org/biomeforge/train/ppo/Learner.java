package org.biomeforge.train.ppo;

import java.util.Map;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;

/** A way of improving a policy, a round at a time. */
public interface Learner {
    /** What one round saw. */
    record Round(long steps, int episodes, double reward, int successes) {}

    /** @param remaining the part of the run that is still to come, from 1 down to 0 */
    Round learn(double remaining);

    /** Does whatever must wait for the last round. A finished run that is resumed calls it again. */
    default void finish() {}

    /** The weights of the policy as it now is. */
    Safetensors policy();

    /** All that it needs to go on from here. */
    Map<String, Tensor> save();

    void restore(Safetensors state, int roundsDone);
}
