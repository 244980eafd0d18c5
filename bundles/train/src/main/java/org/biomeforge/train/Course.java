package org.biomeforge.train;

import java.util.Map;
import org.biomeforge.api.Request;
import org.biomeforge.learned.Method;
import org.biomeforge.learned.Roster;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** Something to be learned, as a run of {@link Training} needs to know it. */
public interface Course {
    /** The biome and the size that it is learned on. */
    Request request();

    Learner learner(Method method, long seed, Workers workers);

    /** What the policy's file says that it knows. */
    Roster roster(Method method);

    /** Whatever else shapes the result, for the policy's file and to tell one run's checkpoint from another's. */
    default Map<String, Object> settings() {
        return Map.of();
    }
}
