/** The renderer {@code tmx}. */
@NullMarked
package org.biomeforge.tiled.internal;

import org.jspecify.annotations.NullMarked;
