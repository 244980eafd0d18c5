package org.biomeforge.runtime.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.biomeforge.api.Engine;
import org.biomeforge.runtime.Lease;
import org.jspecify.annotations.Nullable;

/** Each set of plugins that requests have been given, for as long as one of them still holds it. */
public final class Editions {
    private static final class Edition {
        final Engine engine;
        final Set<Long> bundles;
        int holders;

        Edition(Engine engine, Set<Long> bundles) {
            this.engine = engine;
            this.bundles = bundles;
        }
    }

    /** The current edition is the last, and counts as a holder of itself. */
    private final Deque<Edition> live = new ArrayDeque<>();

    private final Runnable editionEnded;

    public Editions(Runnable editionEnded) {
        this.editionEnded = editionEnded;
    }

    public synchronized void publish(Engine engine, Set<Long> bundles) {
        Edition previous = live.peekLast();
        live.add(new Edition(engine, Set.copyOf(bundles)));
        live.getLast().holders++;
        if (previous != null) {
            release(previous);
        }
    }

    public synchronized Lease lease() {
        Edition edition = live.getLast();
        edition.holders++;
        AtomicReference<@Nullable Edition> held = new AtomicReference<>(edition);
        return new Lease() {
            @Override
            public Engine engine() {
                Edition open = held.get();
                if (open == null) {
                    throw new IllegalStateException("the lease is closed");
                }
                return open.engine;
            }

            @Override
            public void close() {
                Edition open = held.getAndSet(null);
                if (open != null) {
                    release(open);
                }
            }
        };
    }

    private synchronized void release(Edition edition) {
        if (--edition.holders == 0) {
            live.remove(edition);
            editionEnded.run();
        }
    }

    synchronized boolean isInUse(long bundle) {
        return live.stream().anyMatch(edition -> edition.bundles.contains(bundle));
    }
}
