package org.biomeforge.launcher.maps;

import org.biomeforge.api.error.InputException;
import org.biomeforge.edit.Details;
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

    Details details() {
        if (locked && open) {
            throw new InputException("a door is either --locked or --open");
        }
        return new Details()
                .label(label)
                .note(note)
                .key(key)
                .hidden(hidden ? true : null)
                .locked(locked || open ? locked : null);
    }
}
