/** The commands that learn biomes, and that train and compare policies. */
@NullMarked
package org.biomeforge.launcher.learning;

import org.jspecify.annotations.NullMarked;
