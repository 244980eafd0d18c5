package org.biomeforge.api.solve;

import java.util.Optional;
import org.biomeforge.api.Extension;
import org.biomeforge.api.biome.Biome;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Decides how likely each legal tile is. It changes what maps tend to be like, never which maps are valid. Any method
 * may be called from several threads at once.
 */
@ConsumerType
public interface Policy extends Extension {
    /** Called once for each map. The weigher serves that map alone, on one thread, and may keep state. */
    Weigher begin(Setting setting);

    /** Why it cannot serve a biome, if it cannot. */
    default Optional<String> misfit(Biome biome) {
        return Optional.empty();
    }

    /** The id of the generator that it steers. */
    default String generator() {
        return Biome.USUAL_GENERATOR;
    }

    /** Whether it is of no use to any other than its {@link #generator}. If so, {@code wfc} refuses it and never begins it. */
    default boolean needsItsGenerator() {
        return false;
    }

    /** Whether its maps depend on the request's difficulty. Hosts offer the dial only if so. */
    default boolean hasDial() {
        return false;
    }

    /**
     * What it can do beyond weighing tiles, for a generator or a critic that knows the type. A catalog may hold a
     * stand-in for a policy, so ask through this, and never cast.
     */
    default <T> Optional<T> adapt(Class<T> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
    }
}
