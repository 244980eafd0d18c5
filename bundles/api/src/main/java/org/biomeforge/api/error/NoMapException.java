package org.biomeforge.api.error;

/** The search ended without a map. The message names the cell, its neighbours and the rule or pins in conflict. */
public final class NoMapException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean impossible;

    public NoMapException(boolean impossible, String message) {
        super(message);
        this.impossible = impossible;
    }

    /** True when it is proven that no map fits; false when the budget ran out first. */
    public boolean isImpossible() {
        return impossible;
    }
}
