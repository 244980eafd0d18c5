package org.biomeforge.api.solve;

import org.biomeforge.api.Extension;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides how a biome's passable cells hang together. */
@ConsumerType
public interface PathStrategy extends Extension, Demand {}
