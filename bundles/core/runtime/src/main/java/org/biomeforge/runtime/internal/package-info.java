/** Swapping: a new version is staged, started and proven out of sight, then shown to new requests in one step. */
@NullMarked
package org.biomeforge.runtime.internal;

import org.jspecify.annotations.NullMarked;
