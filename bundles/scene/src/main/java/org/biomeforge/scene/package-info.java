/** The geometry of a map, shared by every renderer so that they all show the same thing. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.scene;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
