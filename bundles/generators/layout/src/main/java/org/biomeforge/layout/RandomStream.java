package org.biomeforge.layout;

import java.util.Collections;
import java.util.List;
import org.biomeforge.api.map.Seeds;

/** Draws that a seed fixes, on any JVM. */
public final class RandomStream {
    private final long seed;
    private long draws;

    /** @param purpose gives each use of one seed a stream of its own */
    public RandomStream(String seed, String purpose) {
        this.seed = Seeds.at(Seeds.of(seed), Seeds.of(purpose));
    }

    public long bits() {
        return Seeds.at(seed, draws++);
    }

    /** From 0 up to, but not including, 1. */
    public double fraction() {
        return Seeds.fraction(bits());
    }

    public boolean happens(double odds) {
        return fraction() < odds;
    }

    /** With both ends included. */
    public int between(int least, int most) {
        return least + (int) (fraction() * (most - least + 1));
    }

    /** One of some items, of which there must be at least one. */
    public <T> T pick(List<T> items) {
        return items.get(between(0, items.size() - 1));
    }

    public <T> void shuffle(List<T> items) {
        for (int last = items.size() - 1; last > 0; last--) {
            Collections.swap(items, last, between(0, last));
        }
    }
}
