/** Tools for people who make biomes and plugins. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.kit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
