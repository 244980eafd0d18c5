/** The renderer {@code text}. */
@NullMarked
package org.biomeforge.text.internal;

import org.jspecify.annotations.NullMarked;
