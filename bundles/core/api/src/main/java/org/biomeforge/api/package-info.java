/**
 * Where a program starts: an {@link org.biomeforge.api.Engine} turns requests into maps.
 *
 * <p>These hold in this package and all below it, unless a type says otherwise:
 *
 * <ul>
 *   <li>No argument or result is null, unless it is marked {@code @Nullable}.
 *   <li>A class is immutable, and so may be shared between threads. A builder serves one thread. A collection that is
 *       returned must not be changed.
 *   <li>Plugins implement the interfaces marked {@code @ConsumerType}, which gain only default methods. They never
 *       implement those marked {@code @ProviderType}, which may gain any.
 *   <li>Bad input is an {@link org.biomeforge.api.error.InputException}. Anything else that an extension throws fails
 *       only the request that it was serving, as a {@link org.biomeforge.api.error.PluginException} that names it.
 *   <li>An extension is called from any thread, and from several at once. It keeps no thread, thread-local value or
 *       listener after a call, so that it can be unloaded.
 * </ul>
 */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
