/** The map file, format 1. */
@NullMarked
package org.biomeforge.mapfile.internal;

import org.jspecify.annotations.NullMarked;
