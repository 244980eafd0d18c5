package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.yaml.Value;

/** Reads the key {@code policy}. A list lets a biome prefer a trained policy, and those derived from it do without. */
final class PolicyPreference {
    private PolicyPreference() {}

    /** Gives the biome the first policy that is installed and fits, or else the last. */
    static void apply(Value policies, Biome.Builder builder, Catalog catalog) {
        Biome biome = builder.build();
        List<String> ids = policies.isList() ? policies.texts() : List.of(policies.text());
        String chosen = ids.isEmpty() ? Biome.USUAL_POLICY : ids.get(ids.size() - 1);
        List<String> passedOver = new ArrayList<>();
        for (String id : ids.subList(0, Math.max(0, ids.size() - 1))) {
            Optional<String> objection = objection(id, biome, catalog);
            if (!objection.isPresent()) {
                chosen = id;
                break;
            }
            passedOver.add(objection.get());
        }
        // Only a warning: the biome still works with any policy that is asked for.
        if (!catalog.findPolicy(chosen, biome).isPresent()) {
            policies.warn(Suggestions.unknown(Kind.POLICY.toString(), chosen, catalog.ids(Kind.POLICY)));
        }
        builder.policy(chosen);
        if (!passedOver.isEmpty()) {
            builder.policyWarning("the biome " + biome.id() + " falls back to " + Kind.POLICY.describe(chosen)
                    + ", since " + String.join(" and ", passedOver));
        }
    }

    private static Optional<String> objection(String id, Biome biome, Catalog catalog) {
        Optional<String> installed = catalog.findPolicy(id, biome);
        if (!installed.isPresent()) {
            return Optional.of(Suggestions.quote(id) + " is not installed");
        }
        return catalog.misfit(installed.get(), biome)
                .map(reason -> Suggestions.quote(id) + " does not fit (" + reason + ")");
    }
}
