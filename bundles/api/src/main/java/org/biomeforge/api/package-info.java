/** Where a program starts: an {@link org.biomeforge.api.Engine} turns requests into maps. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
