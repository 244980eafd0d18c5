/** Re-solves small patches of a map. */
@NullMarked
package org.biomeforge.edit.internal;

import org.jspecify.annotations.NullMarked;
