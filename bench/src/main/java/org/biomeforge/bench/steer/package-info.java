/** The policy {@code steer} against its baselines, on goals that plain draws seldom meet. */
@NullMarked
package org.biomeforge.bench.steer;

import org.jspecify.annotations.NullMarked;
