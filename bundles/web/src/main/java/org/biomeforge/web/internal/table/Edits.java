package org.biomeforge.web.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.History;
import org.biomeforge.edit.Props;
import org.biomeforge.edit.Terrain;
import org.biomeforge.json.Fields;

/** Makes an edit that is given as JSON. */
final class Edits {
    /** Each edit's keys, beside "edit" and "map". */
    private static final Map<String, List<String>> KEYS = new TreeMap<>(Map.of(
            "undo", List.of(),
            "redo", List.of(),
            "paint", List.of("area", "tile", "rotation", "mirrored"),
            "reroll", List.of("area", "seed"),
            "place", List.of("area", "kind", "label", "note", "hidden", "locked", "key"),
            "set", List.of("area", "label", "note", "hidden", "locked", "key")));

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

    Edited apply() {
        String edit = fields.text("edit");
        List<String> keys = KEYS.get(edit);
        if (keys == null) {
            throw new InputException(Suggestions.unknown("edit", edit, KEYS.keySet()));
        }
        Keys.check(
                fields, Stream.concat(Stream.of("edit", "map"), keys.stream()).toList());
        return switch (edit) {
            case "undo" -> History.undo(map);
            case "redo" -> History.redo(map);
            case "place" -> place(area());
            case "remove" -> Props.remove(map, area());
            case "set" -> Props.alter(map, edit, area(), this::described);
            case "hide" -> Props.alter(map, edit, area(), object -> object.withHidden(true));
            case "fog", "unfog" -> Props.fog(map, area(), edit.equals("fog"));
            default -> reshape(edit, area());
        };
    }

    private Area area() {
        List<Integer> at = fields.wholes("area");
        if (at.size() != 2 && at.size() != 4) {
            throw new InputException("'area' must be a cell [x, y], or two corners [x, y, x, y]");
        }
        return Area.between(at.get(0), at.get(1), at.get(at.size() - 2), at.get(at.size() - 1))
                .checkWithin(map.width(), map.height());
    }

    private Edited place(Area cell) {
        if (!cell.equals(Area.of(cell.west(), cell.north()))) {
            throw new InputException("an object stands on one cell, not on " + cell);
        }
        String kind = fields.text("kind");
        MapObject plain = new MapObject(kind, cell.west(), cell.north()).withHidden(kind.equals(MapObject.PASSAGE));
        return Props.place(
                map,
                described(plain),
                shelf.find(map.biome()).map(Biome::objects).orElse(Map.of()));
    }

    /** The object with whatever was given. Tying a door to a key locks it, unless it is said to be open. */
    private MapObject described(MapObject object) {
        boolean tied =
                object.kind().equals(MapObject.DOOR) && !fields.text("key", "").isEmpty();
        return object.withText(fields.text("label", object.label()), fields.text("note", object.note()))
                .withHidden(fields.flag("hidden", object.isHidden()))
                .withLock(fields.flag("locked", tied || object.isLocked()), fields.text("key", object.key()));
    }

    private Edited reshape(String edit, Area area) {
        Optional<Biome> installed = shelf.find(map.biome());
        Terrain terrain = new Terrain(shelf.engine(), map, installed.orElseGet(() -> Terrain.biomeSeenIn(map)));
        Edited edited =
                switch (edit) {
                    case "clear" -> terrain.clear(area);
                    case "block" -> terrain.block(area);
                    case "reveal" -> terrain.reveal(area);
                    case "paint" -> terrain.paint(area, fields.text("tile"), orientation(fields));
                    default -> terrain.reroll(area, Recipe.seedIn(fields));
                };
        List<String> notes = new ArrayList<>(edited.notes());
        if (installed.isEmpty()) {
            notes.add("This map's biome is not installed, so tiles were joined only as they are elsewhere in it.");
        }
        return new Edited(edited.map(), notes);
    }

    static Optional<Orientation> orientation(Fields fields) {
        return fields.has("rotation") || fields.has("mirrored")
                ? Optional.of(new Orientation(fields.whole("rotation", 0), fields.flag("mirrored", false)))
                : Optional.empty();
    }
}
