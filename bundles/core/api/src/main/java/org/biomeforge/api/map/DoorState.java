package org.biomeforge.api.map;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** How a door stands. */
public enum DoorState {
    /** It blocks nothing. Objects that are not doors have this state too. */
    OPEN,
    /** It blocks sight, and opens for a hero who walks into it. */
    SHUT,
    /** It blocks sight and the way, until the game master unlocks it. */
    LOCKED;

    /** @throws InputException naming the nearest, if no state has that name */
    public static DoorState named(String name) {
        List<String> names = Stream.of(values()).map(DoorState::toString).collect(Collectors.toList());
        if (!names.contains(name)) {
            throw new InputException(Suggestions.unknown("state of a door", name, names));
        }
        return values()[names.indexOf(name)];
    }

    /** Its name in files and messages. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
