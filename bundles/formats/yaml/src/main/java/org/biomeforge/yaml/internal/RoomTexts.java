package org.biomeforge.yaml.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.input.Allowance;
import org.biomeforge.yaml.Value;

/** Reads the texts from which one is dealt: a room's names or descriptions, or the entries of a table. */
final class RoomTexts {
    private RoomTexts() {}

    static List<Value> read(Value list, Allowance allowance) {
        List<Value> entries = list.items();
        allowance.spend(entries.size());
        for (Value entry : entries) {
            if (entry.isMapping()) {
                throw entry.wrong("put this text in quotes, as it starts with a brace or has a colon");
            }
            entry.text();
        }
        return entries;
    }

    static List<String> trimmed(List<Value> entries) {
        return entries.stream().map(entry -> entry.text().trim()).collect(Collectors.toList());
    }
}
