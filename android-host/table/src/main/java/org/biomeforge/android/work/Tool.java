package org.biomeforge.android.work;

/** What a tap on a cell does. */
public enum Tool {
    CLEAR,
    BLOCK,
    PLACE,
    REMOVE,
    /** Shows a hidden object, or hides a shown one. */
    REVEAL,
    /** Covers a cell in the players' view, or uncovers it. */
    FOG
}
