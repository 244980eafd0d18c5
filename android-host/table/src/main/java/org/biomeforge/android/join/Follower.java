package org.biomeforge.android.join;

import java.util.Optional;
import org.biomeforge.api.error.InputException;

/** A thread that waits for a table's changes, and tries again by itself whenever the table is lost. */
final class Follower {
    /** It is called on the follower's thread. */
    interface Listener {
        /** The table has answered, and may have changed. The client is hung up when the follower stops. */
        void reached(Snapshot now, TableClient client) throws TableException, InterruptedException;

        void lost(TableException failure);
    }

    private static final long FIRST_PAUSE_MILLISECONDS = 250;
    private static final long LONGEST_PAUSE_MILLISECONDS = 4000;

    private final RemoteTable table;
    private final TableClient waiter;
    private final Listener listener;
    private final Thread thread = new Thread(this::follow, "biomeforge-follow");
    private volatile boolean stopped;

    /** @param waiter a client of its own, since stopping breaks off all of its requests */
    Follower(RemoteTable table, TableClient waiter, Listener listener) {
        this.table = table;
        this.waiter = waiter;
        this.listener = listener;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void stop() {
        stopped = true;
        thread.interrupt();
        waiter.hangUp();
    }

    private void follow() {
        Optional<Snapshot> told = Optional.empty();
        long pause = FIRST_PAUSE_MILLISECONDS;
        try {
            while (!stopped) {
                try {
                    told = Optional.of(next(told));
                    pause = FIRST_PAUSE_MILLISECONDS;
                } catch (TableException failure) {
                    if (!stopped) {
                        listener.lost(failure);
                    }
                    if (failure.reason == TableException.Reason.STALE_LINK) {
                        return;
                    }
                    told = Optional.empty();
                    Thread.sleep(pause);
                    pause = Math.min(2 * pause, LONGEST_PAUSE_MILLISECONDS);
                }
            }
        } catch (InterruptedException stopping) {
            // Only stop() interrupts it.
        }
    }

    /** With nothing told yet, as after a loss, it does not wait for a change. */
    private Snapshot next(Optional<Snapshot> told) throws TableException, InterruptedException {
        try {
            Snapshot now = table.latest();
            // An edit from this phone catches up by itself, and may have brought other news with it.
            boolean isTold = told.isPresent() && told.get() == now;
            if (isTold && !waiter.changes(table.stateRoute(), now.revision())) {
                return now;
            }
            now = table.catchUp();
            if (!stopped) {
                listener.reached(now, waiter);
            }
            return now;
        } catch (InputException unexpected) {
            throw TableException.unreadable(unexpected);
        }
    }
}
