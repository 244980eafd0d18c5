package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Details;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Editor;
import org.biomeforge.edit.History;
import org.biomeforge.json.Fields;
import org.jspecify.annotations.Nullable;

/** Makes an edit that is given as JSON. */
final class Edits {
    /** Each edit's keys, beside "edit" and "map". */
    private static final Map<String, List<String>> KEYS = new TreeMap<>(Map.of(
            "undo", List.of(),
            "redo", List.of(),
            "paint", List.of("area", "tile", "rotation", "mirrored"),
            "reroll", List.of("area", "seed"),
            "place", List.of("area", "kind", "label", "note", "hidden", "locked", "key"),
            "set", List.of("area", "expect", "label", "note", "hidden", "locked", "key")));

    static {
        Stream.of("clear", "block", "remove", "hide", "reveal", "fog", "unfog")
                .forEach(edit -> KEYS.put(edit, List.of("area")));
    }

    private final Fields fields;
    private final TileMap map;
    private final Shelf shelf;

    Edits(Fields fields, TileMap map, Shelf shelf) {
        this.fields = fields;
        this.map = map;
        this.shelf = shelf;
    }

    /** @param warn is told what limited the edit */
    Edited apply(Consumer<String> warn) {
        String edit = fields.text("edit");
        List<String> keys = KEYS.get(edit);
        if (keys == null) {
            throw new InputException(Suggestions.unknown("edit", edit, KEYS.keySet()));
        }
        Keys.check(
                fields, Stream.concat(Stream.of("edit", "map"), keys.stream()).toList());
        Editor editor = new Editor(shelf.engine(), map, shelf.find(map.biome()), warn);
        return switch (edit) {
            case "undo" -> History.undo(map);
            case "redo" -> History.redo(map);
            case "place" -> editor.place(area(), fields.text("kind"), details());
            case "set" -> set(editor, area());
            case "paint" -> editor.paint(area(), fields.text("tile"), orientation(fields));
            case "reroll" -> editor.reroll(area(), Recipe.seedIn(fields));
            default -> editor.apply(edit, area());
        };
    }

    private Edited set(Editor editor, Area area) {
        Precondition.check(
                fields.object("expect"),
                map.story().objects().stream()
                        .filter(object -> area.contains(object.x(), object.y()))
                        .toList());
        return editor.set(area, details());
    }

    private Area area() {
        List<Integer> at = fields.wholes("area");
        if (at.size() != 2 && at.size() != 4) {
            throw new InputException("'area' must be a cell [x, y], or two corners [x, y, x, y]");
        }
        return Area.between(at.get(0), at.get(1), at.get(at.size() - 2), at.get(at.size() - 1))
                .checkWithin(map.width(), map.height());
    }

    private Details details() {
        return new Details()
                .label(text("label"))
                .note(text("note"))
                .key(text("key"))
                .hidden(flag("hidden"))
                .locked(flag("locked"));
    }

    private @Nullable String text(String key) {
        return fields.has(key) ? fields.text(key) : null;
    }

    private @Nullable Boolean flag(String key) {
        return fields.has(key) ? fields.flag(key, false) : null;
    }

    static Optional<Orientation> orientation(Fields fields) {
        return fields.has("rotation") || fields.has("mirrored")
                ? Optional.of(new Orientation(fields.whole("rotation", 0), fields.flag("mirrored", false)))
                : Optional.empty();
    }
}
