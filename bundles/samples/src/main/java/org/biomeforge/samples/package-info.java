/** Writes a biome that is learned from samples. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.samples;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
