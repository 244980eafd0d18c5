package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.yaml.Value;

/** References to tiles or labels, each with its place, to be checked once all that they may name is known. */
final class NameList {
    private final Map<String, Value> places = new LinkedHashMap<>();

    private final boolean single;

    private NameList(List<Value> items, boolean single) {
        this.single = single;
        items.forEach(item -> places.put(item.text(), item));
    }

    static NameList none() {
        return new NameList(List.of(), false);
    }

    static NameList one(Value name) {
        return new NameList(List.of(name), true);
    }

    static NameList oneOrNone(Value name) {
        return name.isNothing() ? none() : one(name);
    }

    static NameList of(Value list) {
        return new NameList(list.items(), false);
    }

    static NameList of(List<Value> names) {
        return new NameList(names, false);
    }

    void drop(Set<String> names) {
        places.keySet().removeIf(names::contains);
    }

    /** Reports and drops the names that are not known. One with commas is first taken for a list without brackets. */
    void keepKnown(String kind, Set<String> known) {
        List<Value> written = new ArrayList<>(places.values());
        places.clear();
        for (Value value : written) {
            for (Value name : known.contains(value.text()) || single ? List.of(value) : value.commaItems()) {
                if (known.contains(name.text())) {
                    places.put(name.text(), name);
                } else {
                    name.error(Suggestions.unknown(kind, name.text(), known));
                }
            }
        }
    }

    /** The one name; empty if there is none. */
    String text() {
        return String.join("", places.keySet());
    }

    List<String> texts() {
        return new ArrayList<>(places.keySet());
    }
}
