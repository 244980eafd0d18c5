package org.biomeforge.api.solve;

import org.biomeforge.api.Extension;
import org.osgi.annotation.versioning.ConsumerType;

/** Shapes a map's passable cells. A biome names one with {@code paths}. */
@ConsumerType
public interface PathStrategy extends Extension {
    /** Called once for each map, on any thread, to add rules and leanings to its plan. */
    void apply(Plan plan);
}
