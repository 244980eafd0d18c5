/** Reads the tileset XML of mxgmn/WaveFunctionCollapse. */
@NullMarked
package org.biomeforge.tileset.internal;

import org.jspecify.annotations.NullMarked;
