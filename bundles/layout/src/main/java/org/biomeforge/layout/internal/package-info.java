/** What the classic generators share: turning a layout of open and solid cells into a map. */
@NullMarked
package org.biomeforge.layout.internal;

import org.jspecify.annotations.NullMarked;
