/** Draws a map from straight above, with heights for every pixel, so that roofs and trees cast true shadows. */
@NullMarked
package org.biomeforge.png.internal.oblique;

import org.jspecify.annotations.NullMarked;
