/** Reads biome.yaml into drafts, which a derived biome's file may change, and compiles them into a biome. */
@NullMarked
package org.biomeforge.yaml.internal;

import org.jspecify.annotations.NullMarked;
