package org.biomeforge.api.solve;

import org.biomeforge.api.Extension;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Clause;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of rule that designers name in a biome's {@code rules} or with {@code --rule}. */
@ConsumerType
public interface Rule extends Extension {
    /**
     * Reads one use of the rule. It is called when a biome is checked and for each request, on any thread.
     *
     * @throws InputException if the clause's settings make no sense for the biome
     */
    Demand bind(Clause clause, Biome biome);
}
