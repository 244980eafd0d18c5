/** Makes dungeons by splitting space into rooms. */
@NullMarked
package org.biomeforge.bsp.internal;

import org.jspecify.annotations.NullMarked;
