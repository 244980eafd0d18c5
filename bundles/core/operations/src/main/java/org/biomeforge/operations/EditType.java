package org.biomeforge.operations;

import java.util.Arrays;
import java.util.EnumSet;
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
    REROLL(Argument.AREA, Argument.SEED, Argument.GOALS),
    PLACE(Argument.KIND, Argument.AREA, Argument.DETAILS),
    REMOVE(Argument.AREA, Argument.FILTER),
    SET(Argument.AREA, Argument.FILTER, Argument.DETAILS),
    HIDE(Argument.AREA, Argument.FILTER),
    REVEAL(Argument.AREA, Argument.FILTER),
    FOG(Argument.AREA),
    UNFOG(Argument.AREA),
    MOVE(Argument.FROM, Argument.TO, Argument.FILTER),
    OPEN(Argument.AREA),
    SHUT(Argument.AREA),
    LOOK(Argument.AREA, Argument.RANGE),
    ROOM(Argument.AREA),
    SIGHT(Argument.SWITCH, Argument.RANGE),
    EXPLORE,
    DESCRIBE(Argument.AREA, Argument.DETAILS),
    UNNUMBER(Argument.AREA),
    UNDO,
    REDO;

    /** Something that an edit takes. A seed, goals, details, a filter and a range may be left out. */
    public enum Argument {
        TILE,
        KIND,
        AREA,
        SEED,
        GOALS,
        DETAILS,
        /** A kind, to which the objects of the area are narrowed, or a figure's id, which stands in for the area. */
        FILTER,
        FROM,
        TO,
        RANGE,
        /** On or off. */
        SWITCH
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

    /** Whether its area is a single cell. */
    public boolean takesOneCell() {
        return this == PLACE || this == LOOK || this == ROOM;
    }

    /** Whether it is made while a game is played, when nobody needs to hear again whether the exit can be reached. */
    public boolean isPlay() {
        return EnumSet.range(MOVE, SIGHT).contains(this);
    }

    /** Its name in commands, routes and saved maps. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
