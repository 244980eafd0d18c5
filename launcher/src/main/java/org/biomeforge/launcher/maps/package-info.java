/** The commands that make, draw, edit and review maps. */
@NullMarked
package org.biomeforge.launcher.maps;

import org.jspecify.annotations.NullMarked;
