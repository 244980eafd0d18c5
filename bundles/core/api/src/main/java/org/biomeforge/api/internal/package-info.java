/** What the API's own packages share. It is not exported. */
@NullMarked
package org.biomeforge.api.internal;

import org.jspecify.annotations.NullMarked;
