package org.biomeforge.web.internal.view;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers a function's last result, so that all the screens that wake at one change share the work. */
public final class LastResultCache<K, V> {
    private final Function<K, V> function;
    private @Nullable K key;
    private @Nullable V value;

    public LastResultCache(Function<K, V> function) {
        this.function = function;
    }

    public synchronized V of(K wanted) {
        if (wanted != key || value == null) {
            value = function.apply(wanted);
            key = wanted;
        }
        return value;
    }
}
