package org.biomeforge.android.work;

/** What a tap on a cell does, or a drag over an area. */
public enum Tool {
    CLEAR,
    BLOCK,
    PAINT,
    REROLL,
    PLACE,
    /** Covers cells in the players' view, or uncovers them. */
    FOG
}
