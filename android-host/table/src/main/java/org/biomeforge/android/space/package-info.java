/** Where the map stands, how fingers move it, and which cell is under one. */
@NullMarked
package org.biomeforge.android.space;

import org.jspecify.annotations.NullMarked;
