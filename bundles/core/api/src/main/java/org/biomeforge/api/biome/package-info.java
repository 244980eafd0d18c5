/** A biome as every reader delivers it: tiles, their variants, and which variants may touch. */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.api.biome;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
