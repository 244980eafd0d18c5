/** The commands that write, check, pack and install biomes and plugins. */
@NullMarked
package org.biomeforge.launcher.mods;

import org.jspecify.annotations.NullMarked;
