/** What a biome lays out before its tiles are chosen: ways, such as lanes and streams, and prefabs, such as houses. */
@Export(attribute = "x-internal:=true")
@Version("1.1.0")
@NullMarked
package org.biomeforge.shared.settlement;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
