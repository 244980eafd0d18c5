/** The search itself: plain Java that knows no biome, policy or framework. Start at {@code Search}. */
@NullMarked
package org.biomeforge.wfc.internal.solver;

import org.jspecify.annotations.NullMarked;
