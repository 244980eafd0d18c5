package org.biomeforge.api.error;

/** The search ended without a map. The message names the cell, its neighbours and the rule or pins in conflict. */
public final class NoMapException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean impossible;

    private final String rule;

    /**
     * @param impossible true only with a proof, since callers tell users to stop trying
     * @param rule as {@link #rule} gives it
     */
    public NoMapException(boolean impossible, String rule, String message) {
        super(message);
        this.rule = rule;
        this.impossible = impossible;
    }

    /** The rule that stood in the way at the last dead end, in words; empty if there was none. */
    public String rule() {
        return rule;
    }

    /** True when it is proven that no map fits; false when the budget ran out first. */
    public boolean isImpossible() {
        return impossible;
    }
}
