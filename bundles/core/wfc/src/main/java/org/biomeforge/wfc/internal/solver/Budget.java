package org.biomeforge.wfc.internal.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Counts work in steps, not time, so that a request ends the same way on every machine. */
public final class Budget {
    private static final int STEPS_BETWEEN_POLLS = 4096;

    private final long limit;
    private final BooleanSupplier cancelled;
    private long spent;
    private long nextPoll;

    public Budget(long limit, BooleanSupplier cancelled) {
        this.limit = limit;
        this.cancelled = cancelled;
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
        return spent > limit;
    }

    public long limit() {
        return limit;
    }

    public long spent() {
        return spent;
    }
}
