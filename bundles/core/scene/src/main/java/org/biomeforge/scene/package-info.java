/** A map as meshes, for a game to draw. Everything here is immutable and may be shared between threads, and nothing is null. */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.scene;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
