/** Pictures of maps, for the formats that carry one. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.png;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
