/** JSON for the bundles that read it. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.json;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
