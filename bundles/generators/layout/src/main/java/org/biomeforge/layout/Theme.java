package org.biomeforge.layout;

/** Which of a biome's tiles a layout is made of. Where the biome has none for a theme, the plain ones stand in. */
public enum Theme {
    /** Those that fit beside the fallback tile all round, such as trees and houses but not bends of a road. */
    PLAIN,
    /** Every tile, whatever its edges. */
    ALL,
    /** Those whose edges are {@code room}, {@code way}, {@code wall} and {@code stone}, each where its edges match the layout. */
    MASONRY,
    /** Those named {@code cave_...}. */
    CAVE,
    /** Those named {@code ruin_...}. */
    RUIN
}
