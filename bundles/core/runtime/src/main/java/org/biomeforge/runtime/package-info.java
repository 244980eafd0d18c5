/** What a host needs to run Biomeforge's bundles and swap them while maps are being made. */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
