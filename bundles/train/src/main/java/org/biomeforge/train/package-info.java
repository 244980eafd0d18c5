/** Trains policies for a biome, and judges them. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.train;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
