package org.biomeforge.android.work;

/** What the card of a selected object, cell or area can offer. */
public enum CardAction {
    OPEN,
    SHUT,
    LOCK,
    UNLOCK,
    /** Ties a door to the key that is tapped next, or to a new one on a free cell. */
    KEY,
    GO_UP,
    GO_DOWN,
    /** Takes the heroes to the map to which an exit leads. */
    TRAVEL,
    DETAILS,
    HIDE,
    REVEAL,
    MOVE,
    REMOVE,
    /** Selects what a figure stands on. */
    UNDERNEATH,
    REROLL,
    CLEAR,
    BLOCK,
    LOOK,
    UNCOVER_ROOM,
    FOG,
    UNFOG,
    DESCRIBE_ROOM,
    MEASURE,
    SELECT_AREA,
    PING
}
