/** Asks a language model to review a level. */
@NullMarked
package org.biomeforge.chat.internal;

import org.jspecify.annotations.NullMarked;
