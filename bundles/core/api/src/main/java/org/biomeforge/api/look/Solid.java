package org.biomeforge.api.look;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** The kinds of {@link Shape}. Later releases may add more, so a switch over them needs a default. */
public enum Solid {
    BOX,
    CYLINDER,
    CONE,
    /** The upper half of a ball. */
    DOME,
    BALL,
    /** A dome with uneven facets. */
    ROCK,
    /** Two slopes that meet in a ridge running east to west. */
    ROOF,
    /** An outline raised to a height. */
    SLAB,
    /** A box with a round-topped way through it from north to south. */
    ARCH;

    /** Its name in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @throws InputException naming the nearest, if no solid has that name in any letter case */
    public static Solid of(String id) {
        List<String> ids = new ArrayList<>();
        for (Solid solid : values()) {
            if (solid.id().equalsIgnoreCase(id)) {
                return solid;
            }
            ids.add(solid.id());
        }
        throw new InputException(Suggestions.unknown("shape", id, ids));
    }
}
