/** Makes maps from Perlin noise. */
@NullMarked
package org.biomeforge.perlin.internal;

import org.jspecify.annotations.NullMarked;
