/** The only part of this bundle that knows of OSGi. */
@NullMarked
package org.biomeforge.wfc.internal.osgi;

import org.jspecify.annotations.NullMarked;
