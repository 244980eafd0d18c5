/** Reads sketches. */
@NullMarked
package org.biomeforge.sketch.internal;

import org.jspecify.annotations.NullMarked;
