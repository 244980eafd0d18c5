package org.biomeforge.android.work;

/** What the next tap on the map means while no tool is held. */
public enum NextTap {
    SELECTS,
    /** Puts the selected object there. */
    MOVES,
    /** Measures from the selection, as do the taps after it. */
    MEASURES,
    /** Selects all that lies between it and the selected cell. */
    ENDS_AREA,
    /** Gives the selected door its key. */
    TIES_KEY
}
