package org.biomeforge.edit;

import org.biomeforge.api.map.MapObject;
import org.jspecify.annotations.Nullable;

/** What a game master says of an object. Whatever is not said, or is given as null, stays as it was. It is for one thread. */
public final class Details {
    private @Nullable String label;
    private @Nullable String note;
    private @Nullable String key;
    private @Nullable Boolean hidden;
    private @Nullable Boolean locked;

    public Details label(@Nullable String text) {
        label = text;
        return this;
    }

    public Details note(@Nullable String text) {
        note = text;
        return this;
    }

    /** Ties a door and a key. It locks a door, unless the name is empty or {@link #locked} says otherwise. */
    public Details key(@Nullable String name) {
        key = name;
        return this;
    }

    public Details hidden(@Nullable Boolean fromPlayers) {
        hidden = fromPlayers;
        return this;
    }

    public Details locked(@Nullable Boolean shut) {
        locked = shut;
        return this;
    }

    /** Whether nothing is said. */
    public boolean isEmpty() {
        return label == null && note == null && key == null && hidden == null && locked == null;
    }

    MapObject applyTo(MapObject object) {
        boolean tiedDoor = key != null && !key.isEmpty() && object.kind().equals(MapObject.DOOR);
        return object.withText(label != null ? label : object.label(), note != null ? note : object.note())
                .withHidden(hidden != null ? hidden : object.isHidden())
                .withLock(locked != null ? locked : tiedDoor || object.isLocked(), key != null ? key : object.key());
    }
}
