/** Lays a biome's zones out. Any part of a map or a world can be laid out alone, and comes out as it does in the whole. */
@NullMarked
package org.biomeforge.wfc.internal.zones;

import org.jspecify.annotations.NullMarked;
