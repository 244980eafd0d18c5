package org.biomeforge.web.internal;

import org.biomeforge.web.internal.http.RequestQuota;

/** Each kind of request has a quota of its own, so that neither players nor a batch can lock the table. */
record Quotas(RequestQuota jobs, RequestQuota changes, RequestQuota reads, RequestQuota players, RequestQuota moves) {
    Quotas() {
        this(
                new RequestQuota("maps and exports", 64, Runtime.getRuntime().availableProcessors()),
                new RequestQuota("changes", 64, 4),
                new RequestQuota("readers", 64, 64),
                new RequestQuota("players' requests", 128, 128),
                new RequestQuota("players' moves", 32, 2));
    }
}
