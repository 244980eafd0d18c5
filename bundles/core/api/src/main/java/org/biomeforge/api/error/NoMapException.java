package org.biomeforge.api.error;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The search ended without a map. The message names the cell, its neighbours and the rule or pins in conflict. */
public final class NoMapException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean impossible;

    private final String rule;

    private final LinkedHashMap<String, Double> closest = new LinkedHashMap<>();

    /**
     * @param impossible true only with a proof, since callers tell users to stop trying
     * @param rule as {@link #rule} gives it
     */
    public NoMapException(boolean impossible, String rule, String message) {
        super(message);
        this.rule = rule;
        this.impossible = impossible;
    }

    /** @param closest as {@link #closest} gives it */
    public static NoMapException ofMissedGoals(String rule, String message, Map<String, Double> closest) {
        NoMapException missed = new NoMapException(false, rule, message);
        missed.closest.putAll(closest);
        return missed;
    }

    /** If maps were found but missed their goals, the closest one's value for each goal's measure; otherwise empty. */
    public Map<String, Double> closest() {
        return Collections.unmodifiableMap(closest);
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
