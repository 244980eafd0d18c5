package org.biomeforge.yaml;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.biomeforge.api.error.Suggestions;

/** The keys that a mapping may have, and how each is read into a {@code T}. Case and spelling are forgiven. */
public final class Keys<T> {
    private final String kind;
    private Function<Value.Entry, Optional<String>> advice = unknown -> Optional.empty();
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, BiConsumer<T, Value>> readers = new LinkedHashMap<>();

    /** @param kind what messages call one of these keys */
    public Keys(String kind) {
        this.kind = kind;
    }

    /** Adds a key. Keys are read in the order that they were added, whatever their order in the file. */
    public Keys<T> with(String name, BiConsumer<T, Value> reader) {
        names.put(canonical(name), name);
        readers.put(canonical(name), reader);
        return this;
    }

    /** Adds the keys of a part of the target. */
    public <P> Keys<T> include(Keys<P> keys, Function<T, P> part) {
        names.putAll(keys.names);
        keys.readers.forEach(
                (key, reader) -> readers.put(key, (target, value) -> reader.accept(part.apply(target), value)));
        return this;
    }

    /** The one spelling of a key's many. */
    public static String canonical(String key) {
        return key.toLowerCase(Locale.ROOT)
                .replace("our", "or")
                .replace("centre", "center")
                .replace("_", "")
                .replace("-", "")
                .trim();
    }

    /** Sets what to say of an unknown key in place of the usual, where there is something better. */
    public Keys<T> advising(Function<Value.Entry, Optional<String>> better) {
        advice = better;
        return this;
    }

    public boolean has(String key) {
        return names.containsKey(canonical(key));
    }

    public Collection<String> names() {
        return Collections.unmodifiableCollection(names.values());
    }

    /** Reads every key that it can, and reports the rest. */
    public T read(Value mapping, T target) {
        Map<String, Value.Entry> entries = mapping.entries(Keys::canonical);
        entries.forEach((key, entry) -> {
            if (!readers.containsKey(key)) {
                entry.key().error(complaint(entry));
            }
        });
        readers.forEach((key, reader) -> {
            Value.Entry entry = entries.get(key);
            if (entry != null) {
                entry.value().attempt(() -> reader.accept(target, entry.value()));
            }
        });
        return target;
    }

    private String complaint(Value.Entry unknown) {
        String key = unknown.key().text();
        if (unknown.value().isBlank() && key.matches("[0-9]+")) {
            return "a comma ends a value inside { }; write decimals with a point, as in 0." + key;
        }
        if (unknown.value().isBlank() && key.contains(":")) {
            return "a colon needs a space after it: " + Suggestions.quote(key.replaceFirst(":", ": "));
        }
        return advice.apply(unknown)
                .filter(better -> !Suggestions.nearest(key, names.values()).isPresent())
                .map(better -> "unknown " + kind + " " + Suggestions.quote(key) + "; " + better)
                .orElseGet(() -> Suggestions.unknown(kind, key, names.values()));
    }
}
