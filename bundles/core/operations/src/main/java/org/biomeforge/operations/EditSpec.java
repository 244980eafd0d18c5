package org.biomeforge.operations;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Details;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Editor;
import org.biomeforge.edit.History;
import org.jspecify.annotations.Nullable;

/** One edit as a user asks for it. Each {@code with} method gives a copy, and refuses what its type does not take. */
public final class EditSpec implements Cloneable {
    private final EditType type;
    private @Nullable Selection area;
    private @Nullable TileSpec tile;
    private @Nullable String kind;
    private @Nullable String seed;
    private Details details = new Details();

    private EditSpec(EditType type) {
        this.type = type;
    }

    public static EditSpec of(EditType type) {
        return new EditSpec(type);
    }

    public static EditSpec of(EditType type, Selection area) {
        return of(type).withArea(area);
    }

    private EditSpec with(EditType.Argument argument, Consumer<EditSpec> change) {
        if (!type.takes(argument)) {
            throw new InputException(type + " takes no " + argument.name().toLowerCase(Locale.ROOT));
        }
        try {
            EditSpec copy = (EditSpec) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public EditType type() {
        return type;
    }

    public EditSpec withArea(Selection cells) {
        return with(EditType.Argument.AREA, copy -> copy.area = cells);
    }

    public EditSpec withTile(TileSpec painted) {
        return with(EditType.Argument.TILE, copy -> copy.tile = painted);
    }

    /** The kind of object to place. */
    public EditSpec withKind(String objectKind) {
        return with(EditType.Argument.KIND, copy -> copy.kind = objectKind);
    }

    /** Without one, a reroll takes a new seed each time. */
    public EditSpec withSeed(String text) {
        return with(EditType.Argument.SEED, copy -> copy.seed = text);
    }

    /** The caller must not change them afterwards. */
    public EditSpec withDetails(Details said) {
        return with(EditType.Argument.DETAILS, copy -> copy.details = said);
    }

    /** The lowest level is seldom the one that a user sees, so an edit there should be asked for in full. */
    Optional<Warning> assumedLevel(Extent extent) {
        if (area == null || !area.omitsLevel() || extent.levels() == 1) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Warning.Topic.OTHER,
                area + " names no level, so it is taken as " + Selection.of(area.within(extent)) + ", on the lowest"));
    }

    Edited applyTo(TileMap map, Editor editor) {
        return switch (type) {
            case UNDO -> History.undo(map);
            case REDO -> History.redo(map);
            case PAINT -> {
                TileSpec painted = required(tile, "a tile");
                yield editor.paint(area(map), painted.name(), painted.turn(map.topology()));
            }
            case REROLL -> editor.reroll(area(map), seed != null ? seed : RandomSeeds.phrase());
            case PLACE -> editor.place(area(map), required(kind, "a kind of object"), details);
            case SET -> editor.set(area(map), details);
            case CLEAR, BLOCK, REMOVE, HIDE, REVEAL, FOG, UNFOG -> editor.apply(type.toString(), area(map));
        };
    }

    private Box area(TileMap map) {
        return required(area, "an area").within(map.extent());
    }

    private <T> T required(@Nullable T argument, String what) {
        if (argument == null) {
            throw new InputException(type + " needs " + what);
        }
        return argument;
    }
}
