/** Makes maps with a cellular automaton. */
@NullMarked
package org.biomeforge.cellular.internal;

import org.jspecify.annotations.NullMarked;
