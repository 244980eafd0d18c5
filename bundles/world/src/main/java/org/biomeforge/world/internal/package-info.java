/** Endless worlds, and large maps made in pieces. */
@NullMarked
package org.biomeforge.world.internal;

import org.jspecify.annotations.NullMarked;
