/** The critic {@code playtest}, and the scripted player that it can use in place of a trained one. */
@NullMarked
package org.biomeforge.adventure.internal;

import org.jspecify.annotations.NullMarked;
