/** What {@code setup} adds to ART's boot class path. It is compiled there as Java 8. */
@NullMarked
package org.biomeforge.android.art.boot;

import org.jspecify.annotations.NullMarked;
