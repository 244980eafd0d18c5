package org.biomeforge.web.internal.http;

import java.util.concurrent.Semaphore;

/** Lets so many requests in at once, and refuses the next without making it wait. */
public final class RequestQuota {
    private final String what;
    private final int most;
    private final Semaphore places;
    private final Semaphore turns;

    /** @param running how many of them may run, while the rest wait in line */
    public RequestQuota(String what, int most, int running) {
        this.what = what;
        this.most = most;
        places = new Semaphore(most);
        turns = new Semaphore(running, true);
    }

    ApiResponse admit(Route.Handler handler, ApiRequest call) throws InterruptedException {
        if (!places.tryAcquire()) {
            return ApiResponse.error(429, "the table is busy with " + most + " " + what + "; try again in a moment")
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
