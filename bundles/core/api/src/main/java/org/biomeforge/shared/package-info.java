/**
 * What the built-in bundles share with the solver and the runtime, which depend on no bundle but this one. Neither this
 * package nor those below it are promised, so plugins and games must not use them.
 */
@Export(attribute = "x-internal:=true")
@Version("1.1.0")
@NullMarked
package org.biomeforge.shared;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
