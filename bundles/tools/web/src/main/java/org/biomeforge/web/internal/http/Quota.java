package org.biomeforge.web.internal.http;

import java.util.concurrent.Semaphore;

/** Lets so many requests in at once, and refuses the next without making it wait. */
public final class Quota {
    private final String what;
    private final int most;
    private final Semaphore places;
    private final Semaphore turns;

    /** @param running how many of them may run, while the rest wait in line */
    public Quota(String what, int most, int running) {
        this.what = what;
        this.most = most;
        places = new Semaphore(most);
        turns = new Semaphore(running, true);
    }

    Reply admit(Route.Handler handler, Call call) throws InterruptedException {
        if (!places.tryAcquire()) {
            return Reply.error(429, "the table is busy with " + most + " " + what + "; try again in a moment")
                    .with("Retry-After", "1");
        }
        try {
            turns.acquire();
            try {
                return handler.answer(call);
            } finally {
                turns.release();
            }
        } finally {
            places.release();
        }
    }
}
