/** How tiles are drawn. Nothing here affects the rules. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.api.look;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
