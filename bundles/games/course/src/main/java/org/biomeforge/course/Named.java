package org.biomeforge.course;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** An enum whose constants users name in lower case, with hyphens. */
public interface Named {
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** @throws InputException naming the nearest, if there is none of that id */
    static <T extends Named> T find(String kind, String id, T[] all) {
        List<String> ids = Arrays.stream(all).map(Named::id).toList();
        int index = ids.indexOf(id.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(Suggestions.unknown(kind, id, ids));
        }
        return all[index];
    }
}
