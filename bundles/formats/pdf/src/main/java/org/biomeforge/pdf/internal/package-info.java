/** The renderer that writes a map to print. */
@NullMarked
package org.biomeforge.pdf.internal;

import org.jspecify.annotations.NullMarked;
