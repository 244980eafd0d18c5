/** The renderer {@code uvtt}. */
@NullMarked
package org.biomeforge.uvtt.internal;

import org.jspecify.annotations.NullMarked;
