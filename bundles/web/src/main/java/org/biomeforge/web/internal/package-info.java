/** The table in a browser, and its HTTP API. */
@NullMarked
package org.biomeforge.web.internal;

import org.jspecify.annotations.NullMarked;
