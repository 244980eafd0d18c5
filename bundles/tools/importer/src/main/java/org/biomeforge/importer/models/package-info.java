/** Writes a biome from a kit of 3D models. */
@NullMarked
package org.biomeforge.importer.models;

import org.jspecify.annotations.NullMarked;
