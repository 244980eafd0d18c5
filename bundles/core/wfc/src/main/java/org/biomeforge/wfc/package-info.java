/** The way in for a program that uses Biomeforge as a library, with no OSGi framework. */
@Export
@Version("1.0.0")
@NullMarked
package org.biomeforge.wfc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
