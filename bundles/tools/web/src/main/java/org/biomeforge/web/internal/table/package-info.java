/** The map that everyone is looking at, how it changes, and how it is kept. Nothing here knows of HTTP. */
@NullMarked
package org.biomeforge.web.internal.table;

import org.jspecify.annotations.NullMarked;
