/**
 * How plugins read biomes, maps, models and policies, and write maps.
 *
 * <p>One instance of a reader or a renderer serves every request, from any number of threads at once, so it keeps the
 * state of a call in that call. It refuses bad input with an {@link org.biomeforge.api.error.InputException}; anything
 * else that it throws fails that one request, and is blamed on it. It must not keep its arguments after it returns.
 * Nothing here takes or returns null.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
