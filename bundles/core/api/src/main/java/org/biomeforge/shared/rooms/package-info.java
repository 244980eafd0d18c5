/** A biome's kinds of room, and how a map's rooms are found and described by them. */
@Export(attribute = "x-internal:=true")
@Version("1.1.0")
@NullMarked
package org.biomeforge.shared.rooms;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
