/** Cuts solids into flat-shaded triangles. */
@NullMarked
package org.biomeforge.scene.internal;

import org.jspecify.annotations.NullMarked;
