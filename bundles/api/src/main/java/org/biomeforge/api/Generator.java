package org.biomeforge.api;

import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ConsumerType;

/** A way of making maps. It may be called from several threads at once. */
@ConsumerType
public interface Generator extends Extension {
    /** Gives the same map for the same request, and takes any other extension that it needs from the catalog. */
    TileMap generate(Request request, Catalog catalog);
}
