/** Draws the map with OpenGL ES 3.0, through a seam that a desktop can also fill. */
@NullMarked
package org.biomeforge.android.draw;

import org.jspecify.annotations.NullMarked;
