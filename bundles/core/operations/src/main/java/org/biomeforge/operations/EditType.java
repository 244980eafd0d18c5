package org.biomeforge.operations;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** The edits, and what each takes. */
public enum EditType {
    CLEAR(Argument.AREA),
    BLOCK(Argument.AREA),
    PAINT(Argument.TILE, Argument.AREA),
    REROLL(Argument.AREA, Argument.SEED),
    PLACE(Argument.KIND, Argument.AREA, Argument.DETAILS),
    REMOVE(Argument.AREA),
    SET(Argument.AREA, Argument.DETAILS),
    HIDE(Argument.AREA),
    REVEAL(Argument.AREA),
    FOG(Argument.AREA),
    UNFOG(Argument.AREA),
    UNDO,
    REDO;

    /** Something that an edit takes. A seed and details may be left out. */
    public enum Argument {
        TILE,
        KIND,
        AREA,
        SEED,
        DETAILS
    }

    private final List<Argument> arguments;

    EditType(Argument... arguments) {
        this.arguments = List.of(arguments);
    }

    /** @throws InputException naming the nearest edit, if there is none of that name */
    public static EditType named(String name) {
        Map<String, EditType> byName = new LinkedHashMap<>();
        Arrays.stream(values()).forEach(type -> byName.put(type.toString(), type));
        EditType type = byName.get(name);
        if (type == null) {
            throw new InputException(Suggestions.unknown("edit", name, byName.keySet()));
        }
        return type;
    }

    /** In the order in which a command writes them. */
    public List<Argument> arguments() {
        return arguments;
    }

    public boolean takes(Argument argument) {
        return arguments.contains(argument);
    }

    /** Its name in commands, routes and saved maps. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
