/** The renderers {@code tmx} and {@code tmj}. */
@NullMarked
package org.biomeforge.tiled.internal;

import org.jspecify.annotations.NullMarked;
