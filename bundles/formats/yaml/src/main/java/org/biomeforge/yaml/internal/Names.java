package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.yaml.Value;

/** References to tiles or labels, each with its place, to be checked once all that they may name is known. */
final class Names {
    private final Map<String, Value> places = new LinkedHashMap<>();

    private Names(List<Value> items) {
        items.forEach(item -> places.put(item.text(), item));
    }

    static Names none() {
        return new Names(List.of());
    }

    static Names one(Value name) {
        return new Names(List.of(name));
    }

    static Names of(Value list) {
        return new Names(list.items());
    }

    void drop(Set<String> names) {
        places.keySet().removeIf(names::contains);
    }

    /** Reports and drops the names that are not known. */
    void keepKnown(String kind, Set<String> known) {
        for (String name : texts()) {
            Value place = known.contains(name) ? null : places.remove(name);
            if (place != null) {
                place.error(Suggestions.unknown(kind, name, known));
            }
        }
    }

    List<String> texts() {
        return new ArrayList<>(places.keySet());
    }
}
