/**
 * How tiles are drawn. Nothing here affects the rules.
 *
 * <p>Every type is immutable, may be shared between threads, and is compared by value. Arrays and lists are copied on
 * the way in. Colours are 0xRRGGBB in sRGB, and measures are in cells. Nothing is null unless it is marked so.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.api.look;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
