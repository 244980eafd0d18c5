/** The path strategies that ship. */
@NullMarked
package org.biomeforge.paths.internal;

import org.jspecify.annotations.NullMarked;
