package org.biomeforge.api.io;

import org.biomeforge.api.Extension;
import org.osgi.annotation.versioning.ConsumerType;

/** An installed biome. The platform registers one for each bundle that has the {@link #ID_HEADER}. */
@ConsumerType
public interface BiomeSource extends Extension {
    /** The manifest header that holds a biome bundle's id. */
    String ID_HEADER = "Biomeforge-Biome";

    /** The file that defines it, which a {@link BiomeReader} must know. */
    Document document();
}
