/** Trained policies: their files, what they see and how they act. Training and play share these very classes. */
// For our own bundles. It is not part of the compatibility promise, and may change in any release.
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.biomeforge.learned;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
