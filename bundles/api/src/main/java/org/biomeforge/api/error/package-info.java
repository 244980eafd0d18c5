/** The ways in which a request fails, each with a message fit to show a user. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.api.error;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
