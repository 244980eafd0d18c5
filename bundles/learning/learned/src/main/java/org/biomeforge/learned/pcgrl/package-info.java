/** PCGRL (Khalifa et al. 2020): agents that make a game's level by editing another, a cell at a time. */
// For our own bundles. It is not part of the compatibility promise, and may change in any release.
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.biomeforge.learned.pcgrl;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
