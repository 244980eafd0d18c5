package org.biomeforge.api.io;

import org.biomeforge.api.Extension;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An installed biome. The platform registers one for each bundle that has the {@link #ID_HEADER}. It may be called from
 * several threads at once.
 */
@ConsumerType
public interface BiomeSource extends Extension {
    /** The manifest header that holds a biome bundle's id. */
    String ID_HEADER = "Biomeforge-Biome";

    /** The file that defines it, whose ending a {@link BiomeReader} must know. Every call gives the same content. */
    Document document();
}
