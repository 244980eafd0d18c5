package org.biomeforge.api;

import java.util.Map;
import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ConsumerType;

/** A way of making maps. It may be called from several threads at once. */
@ConsumerType
public interface Generator extends Extension {
    /** Gives the same map for the same request, and takes any other extension that it needs from the catalog. */
    TileMap generate(Request request, Catalog catalog);

    /** A line of help for each of the {@linkplain Request#options() options} that it takes, by name. */
    default Map<String, String> options() {
        return Map.of();
    }
}
