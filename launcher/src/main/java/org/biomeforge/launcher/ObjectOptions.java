package org.biomeforge.launcher;

import java.util.Objects;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.MapObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe an object. */
final class ObjectOptions {
    @Option(names = "--label", paramLabel = "TEXT", description = "An object's name, which players see.")
    private @Nullable String label;

    @Option(names = "--note", paramLabel = "TEXT", description = "A note on it, for the game master alone.")
    private @Nullable String note;

    @Option(names = "--hidden", description = "Keep it out of the players' view.")
    private boolean hidden;

    @Option(
            names = "--key",
            paramLabel = "NAME",
            description = "Ties a door and a key that are given the same name. It locks the door.")
    private @Nullable String key;

    @Option(names = "--locked", description = "Lock a door. With no --key, a key with none opens it.")
    private boolean locked;

    @Option(names = "--open", description = "Leave a door unlocked, even if it has a --key.")
    private boolean open;

    boolean isEmpty() {
        return label == null && note == null && key == null && !hidden && !locked && !open;
    }

    /** The object with whatever was given, and otherwise as it was. */
    MapObject applyTo(MapObject object) {
        if (locked && open) {
            throw new InputException("a door is either --locked or --open");
        }
        boolean tiedDoor = key != null && object.kind().equals(MapObject.DOOR);
        return object.withText(
                        Objects.requireNonNullElse(label, object.label()),
                        Objects.requireNonNullElse(note, object.note()))
                .withHidden(hidden || object.isHidden())
                .withLock(
                        !open && (locked || tiedDoor || object.isLocked()),
                        Objects.requireNonNullElse(key, object.key()));
    }
}
