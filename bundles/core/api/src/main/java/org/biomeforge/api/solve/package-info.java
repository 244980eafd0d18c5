/** How plugins steer the solver: policies weigh its choices, and path strategies add rules. */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.api.solve;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
