package org.biomeforge.web.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.edit.Details;
import org.biomeforge.input.Colors;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.Selection;
import org.biomeforge.operations.TileSpec;
import org.jspecify.annotations.Nullable;

/** Reads an edit that is given as JSON. */
final class EditJson {
    private EditJson() {}

    static EditSpec read(Fields fields) {
        EditType type = EditType.named(fields.text("edit"));
        KnownKeys.check(fields, keysOf(type));
        EditSpec spec = EditSpec.of(type);
        for (EditType.Argument argument : type.arguments()) {
            spec = switch (argument) {
                case AREA -> fields.has("figure") ? spec : spec.withArea(area(fields));
                case FROM -> fields.has("from") ? spec.withFrom(selection(fields, "from")) : spec;
                case TO -> spec.withTo(selection(fields, "to"));
                case FILTER -> filtered(spec, fields);
                case RANGE -> fields.has("range") ? spec.withRange(fields.whole("range")) : spec;
                case SWITCH -> fields.has("on") ? spec.withSwitch(fields.flag("on", true)) : spec;
                case TILE -> spec.withTile(tile(fields));
                case KIND -> spec.withKind(fields.text("kind"));
                case SEED -> fields.has("seed") ? spec.withSeed(fields.text("seed")) : spec;
                case GOALS -> spec.withGoals(GoalSpec.parse(fields.texts("goals")));
                case DETAILS -> spec.withDetails(details(fields));
            };
        }
        return spec;
    }

    private static List<String> keysOf(EditType type) {
        List<String> keys = new ArrayList<>(List.of("edit", "map"));
        for (EditType.Argument argument : type.arguments()) {
            keys.addAll(
                    switch (argument) {
                        case AREA -> List.of("area");
                        case TILE -> List.of("tile", "rotation", "mirrored");
                        case KIND -> List.of("kind");
                        case SEED -> List.of("seed");
                        case GOALS -> List.of("goals");
                        case DETAILS ->
                            List.of(
                                    "label", "note", "hidden", "locked", "key", "door", "leadsTo", "id", "color",
                                    "size", "picture");
                        case FROM -> List.of("from");
                        case TO -> List.of("to");
                        case FILTER -> List.of("figure", "kind");
                        case RANGE -> List.of("range");
                        case SWITCH -> List.of("on");
                    });
        }
        if (type == EditType.SET) {
            keys.add("expect");
        }
        return keys;
    }

    private static EditSpec filtered(EditSpec spec, Fields fields) {
        EditSpec ofKind = fields.has("kind") ? spec.withKind(fields.text("kind")) : spec;
        return fields.has("figure") ? ofKind.withFigure(fields.text("figure")) : ofKind;
    }

    static Selection area(Fields fields) {
        return selection(fields, "area");
    }

    static Selection selection(Fields fields, String key) {
        List<Integer> coordinates = fields.wholes(key);
        try {
            return Selection.of(coordinates);
        } catch (InputException wrongCount) {
            throw new InputException("'" + key + "' must be a cell [x, y], or two corners [x, y, x, y];"
                    + " on a stacked map, a z follows each y");
        }
    }

    static TileSpec tile(Fields fields) {
        TileSpec named = TileSpec.of(fields.text("tile"));
        return fields.has("rotation") || fields.has("mirrored")
                ? named.turned(fields.whole("rotation", 0), fields.flag("mirrored", false))
                : named;
    }

    private static Details details(Fields fields) {
        return new Details()
                .label(text(fields, "label"))
                .note(text(fields, "note"))
                .key(text(fields, "key"))
                .hidden(flag(fields, "hidden"))
                .locked(flag(fields, "locked"))
                .door(fields.has("door") ? DoorState.named(fields.text("door")) : null)
                .leadsTo(text(fields, "leadsTo"))
                .id(text(fields, "id"))
                .color(fields.has("color") ? Colors.parse(fields.text("color")) : null)
                .size(fields.has("size") ? fields.whole("size") : null)
                .picture(fields.has("picture") ? fields.bytes("picture") : null);
    }

    private static @Nullable String text(Fields fields, String key) {
        return fields.has(key) ? fields.text(key) : null;
    }

    private static @Nullable Boolean flag(Fields fields, String key) {
        return fields.has(key) ? fields.flag(key, false) : null;
    }
}
