/** The game master's edits. Each gives a new map and leaves the old one as it was. */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.edit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
