/** The engine: it finds extensions in a catalog, calls them, and names them when they break. */
@NullMarked
package org.biomeforge.wfc.internal.engine;

import org.jspecify.annotations.NullMarked;
