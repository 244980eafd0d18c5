/** Reads samples in each format. */
@NullMarked
package org.biomeforge.samples.internal;

import org.jspecify.annotations.NullMarked;
