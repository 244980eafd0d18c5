/** Lays out a biome's ways and prefabs, and has WFC choose the tiles. */
@NullMarked
package org.biomeforge.settlement.internal;

import org.jspecify.annotations.NullMarked;
