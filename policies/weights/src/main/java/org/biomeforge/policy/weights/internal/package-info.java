/** The policy {@code weights}. */
@NullMarked
package org.biomeforge.policy.weights.internal;

import org.jspecify.annotations.NullMarked;
