/** The designer's rules that a biome or a request may name. */
@NullMarked
package org.biomeforge.rules.internal;

import org.jspecify.annotations.NullMarked;
