/** Reads a designer's sketch of a map. */
@NullMarked
package org.biomeforge.sketch.internal;

import org.jspecify.annotations.NullMarked;
