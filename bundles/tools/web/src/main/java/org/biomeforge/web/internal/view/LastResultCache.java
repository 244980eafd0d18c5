package org.biomeforge.web.internal.view;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers a function's last result, so that all the screens that wake at one change share the work. */
final class LastResultCache<K, V> {
    private final Function<K, V> function;
    private @Nullable K key;
    private @Nullable V value;

    LastResultCache(Function<K, V> function) {
        this.function = function;
    }

    synchronized V of(K wanted) {
        if (wanted != key || value == null) {
            value = function.apply(wanted);
            key = wanted;
        }
        return value;
    }
}
