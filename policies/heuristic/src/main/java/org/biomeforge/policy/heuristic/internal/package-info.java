/** The policy {@code heuristic}. */
@NullMarked
package org.biomeforge.policy.heuristic.internal;

import org.jspecify.annotations.NullMarked;
