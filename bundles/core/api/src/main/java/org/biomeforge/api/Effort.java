package org.biomeforge.api;

/** What one search cost. It is immutable. */
public final class Effort {
    private final long choices;
    private final long backtracks;

    public Effort(long choices, long backtracks) {
        this.choices = choices;
        this.backtracks = backtracks;
    }

    /** The tiles drawn, undone ones included; or the steps that an editing agent took. */
    public long choices() {
        return choices;
    }

    /** The choices taken back, plus the neighbourhoods reopened. */
    public long backtracks() {
        return backtracks;
    }
}
