package org.biomeforge.api.solve;

import java.util.Optional;
import org.biomeforge.api.Extension;
import org.biomeforge.api.biome.Biome;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides how likely each legal tile is. It changes what maps tend to be like, never which maps are valid. */
@ConsumerType
public interface Policy extends Extension {
    /** Called once for each map, on any thread. The weigher serves that map alone and may keep state. */
    Weigher begin(Setting setting);

    /** Why it cannot serve a biome, if it cannot. */
    default Optional<String> misfit(Biome biome) {
        return Optional.empty();
    }
}
