package org.biomeforge.wfc.internal.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Counts work in steps, not time, so that a request ends the same way on every machine. */
public final class Budget {
    private static final int STEPS_BETWEEN_POLLS = 4096;

    private final boolean isDefault;
    private final BooleanSupplier cancelled;
    private final long limit;
    private boolean isWaived;
    private long spent;
    private long nextPoll;

    public Budget(long limit, BooleanSupplier cancelled) {
        this(limit, false, cancelled);
    }

    /** @param isDefault whether the limit is only there to end a search that may never finish, and was not asked for */
    public Budget(long limit, boolean isDefault, BooleanSupplier cancelled) {
        this.limit = limit;
        this.isDefault = isDefault;
        this.cancelled = cancelled;
    }

    /** Says that the work that is left is sure to finish. */
    void waiveIfDefault() {
        isWaived = isDefault;
    }

    /** Ends a waiver, before work that may not finish. */
    void enforce() {
        isWaived = false;
    }

    void spend(long steps) {
        spent += steps;
    }

    /** @throws CancellationException if the request has been cancelled */
    public boolean isSpent() {
        if (spent >= nextPoll) {
            nextPoll = spent + STEPS_BETWEEN_POLLS;
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("the request was cancelled");
            }
        }
        return spent > limit && !isWaived;
    }

    double fractionSpent() {
        return (double) spent / limit;
    }

    public long spent() {
        return spent;
    }
}
