package org.biomeforge.web.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.edit.Details;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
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
                case AREA -> spec.withArea(area(fields));
                case TILE -> spec.withTile(tile(fields));
                case KIND -> spec.withKind(fields.text("kind"));
                case SEED -> fields.has("seed") ? spec.withSeed(fields.text("seed")) : spec;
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
                        case DETAILS -> List.of("label", "note", "hidden", "locked", "key");
                    });
        }
        if (type == EditType.SET) {
            keys.add("expect");
        }
        return keys;
    }

    static Selection area(Fields fields) {
        List<Integer> coordinates = fields.wholes("area");
        try {
            return Selection.of(coordinates);
        } catch (InputException wrongCount) {
            throw new InputException("'area' must be a cell [x, y], or two corners [x, y, x, y];"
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
                .locked(flag(fields, "locked"));
    }

    private static @Nullable String text(Fields fields, String key) {
        return fields.has(key) ? fields.text(key) : null;
    }

    private static @Nullable Boolean flag(Fields fields, String key) {
        return fields.has(key) ? fields.flag(key, false) : null;
    }
}
