/** The rules of biome.yaml that reach beyond a pair of neighbours, one constraint each. */
@NullMarked
package org.biomeforge.wfc.internal.rules;

import org.jspecify.annotations.NullMarked;
