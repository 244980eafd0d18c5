package org.biomeforge.edit.internal;

import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.PluginException;

/**
 * The policy that weighs a reroll: the biome's own wherever the solver can use it.
 *
 * @param warning why it is not the biome's first choice, if it is not
 */
public record RerollPolicy(String id, Optional<String> warning) {
    public static RerollPolicy of(Biome biome, Catalog catalog) {
        Optional<String> installed = catalog.findPolicy(biome.policy(), biome);
        if (!installed.isPresent()) {
            return usual(biome, "is not installed");
        }
        String id = installed.get();
        Optional<String> misfit = catalog.misfit(id, biome);
        if (misfit.isPresent()) {
            return usual(biome, "does not fit (" + misfit.get() + ")");
        }
        String generator = PluginException.guard(Kind.POLICY.describe(id), catalog.get(Kind.POLICY, id)::generator);
        if (!generator.equals(Biome.USUAL_GENERATOR)) {
            return usual(biome, "is for " + Kind.GENERATOR.describe(generator));
        }
        return new RerollPolicy(id, Optional.of(biome.policyWarning()).filter(reason -> !reason.isEmpty()));
    }

    private static RerollPolicy usual(Biome biome, String reason) {
        return new RerollPolicy(
                Biome.USUAL_POLICY,
                Optional.of("the reroll falls back to " + Kind.POLICY.describe(Biome.USUAL_POLICY) + ", since "
                        + Kind.POLICY.describe(biome.policy()) + " " + reason));
    }
}
