package org.biomeforge.launcher.maps;

import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.edit.Details;
import org.biomeforge.input.Colors;
import org.biomeforge.input.Pictures;
import org.biomeforge.input.UserFiles;
import org.biomeforge.launcher.cli.Notation;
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

    @Option(names = "--open", description = "Leave a door open, even if it has a --key.")
    private boolean open;

    @Option(names = "--shut", description = "Shut a door and leave it unlocked. It blocks sight.")
    private boolean shut;

    @Option(
            names = "--leads-to",
            paramLabel = "MAP",
            description = "The id of the campaign's map to which an exit leads.")
    private @Nullable String leadsTo;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "A figure's id; a hero's is made from its label if not given.")
    private @Nullable String id;

    @Option(names = "--color", paramLabel = "#RRGGBB", description = "A figure's colour.")
    private @Nullable String color;

    @Option(names = "--size", paramLabel = "N", description = "How many cells a figure is across, from 1 to 4.")
    private @Nullable Integer size;

    @Option(
            names = "--picture",
            paramLabel = "FILE",
            description = "A figure's picture: PNG or JPEG, up to 256 kB. '' takes it away.")
    private @Nullable String picture;

    private @Nullable DoorState door() {
        if (Stream.of(locked, open, shut).filter(given -> given).count() > 1) {
            throw new InputException("a door is either --locked, --shut or --open");
        }
        return shut ? DoorState.SHUT : open ? DoorState.OPEN : null;
    }

    private byte @Nullable [] pictureFile() {
        if (picture == null) {
            return null;
        }
        return picture.isEmpty()
                ? new byte[0]
                : Pictures.read(picture, UserFiles.read(Notation.path(picture))).bytes();
    }

    Details details() {
        return new Details()
                .label(label)
                .note(note)
                .key(key)
                .hidden(hidden ? true : null)
                .locked(locked ? true : null)
                .door(door())
                .leadsTo(leadsTo)
                .id(id)
                .color(color == null ? null : Colors.parse(color))
                .size(size)
                .picture(pictureFile());
    }
}
