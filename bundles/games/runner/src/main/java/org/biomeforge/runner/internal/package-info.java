/** The rules of Lode Runner. */
@NullMarked
package org.biomeforge.runner.internal;

import org.jspecify.annotations.NullMarked;
