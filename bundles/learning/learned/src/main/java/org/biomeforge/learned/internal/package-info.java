/** The reader of policy.yaml, and the running totals that {@code rl} sees. */
@NullMarked
package org.biomeforge.learned.internal;

import org.jspecify.annotations.NullMarked;
