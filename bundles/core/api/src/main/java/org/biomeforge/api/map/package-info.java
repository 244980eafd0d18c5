/** Finished maps, and the geometry of the grid. X runs east and Y south from 0,0 at the north-west. */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.api.map;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
