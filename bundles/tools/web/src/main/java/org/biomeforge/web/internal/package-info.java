/** The web bundle: its start, and the routes of its API. */
@NullMarked
package org.biomeforge.web.internal;

import org.jspecify.annotations.NullMarked;
