package org.biomeforge.web.internal.table;

import java.util.Collection;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.json.Fields;

/** Refuses a mistyped key, which would otherwise be ignored without a word. */
public final class KnownKeys {
    private KnownKeys() {}

    public static void check(Fields fields, Collection<String> known) {
        for (String key : fields.json().keySet()) {
            if (!known.contains(key)) {
                throw new InputException(Suggestions.unknown("key", key, known));
            }
        }
    }
}
