/** How plugins read biomes and maps, and write maps. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
