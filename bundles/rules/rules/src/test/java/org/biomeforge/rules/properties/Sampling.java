package org.biomeforge.rules.properties;

import java.util.function.Consumer;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsCoverage;

/** Outside the thorough profile, a property runs only the first eighth of its seeded tries. */
final class Sampling implements AroundPropertyHook {
    private static final boolean THOROUGH = Boolean.getBoolean("test.thorough");
    private static final int ONE_IN = 8;

    /** Demands that the tries were of all the kinds that matter. A sample is too small for that. */
    static void coverage(Consumer<StatisticsCoverage> check) {
        if (THOROUGH) {
            Statistics.coverage(check);
        }
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        if (!THOROUGH) {
            context.attributes().tries().ifPresent(all -> context.attributes().setTries((all + ONE_IN - 1) / ONE_IN));
        }
        return property.execute();
    }
}
