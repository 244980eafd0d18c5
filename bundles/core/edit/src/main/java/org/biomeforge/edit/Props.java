package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/** The edits that leave the tiles alone: objects and fog. They need no biome, except for its own kinds of object. */
public final class Props {
    private static final int MOST_TEXT = 10_000;

    /** The kinds that are never figures. A biome's own kinds may be. */
    private static final Set<String> STILL_KINDS = Set.of(
            MapObject.TRAP,
            MapObject.CHEST,
            MapObject.KEY,
            MapObject.DOOR,
            MapObject.SPAWN,
            MapObject.EXIT,
            MapObject.PASSAGE);

    private Props() {}

    /** @param biomeKinds the kinds that the map's biome adds or restyles */
    public static Edited place(TileMap map, MapObject object, Map<String, Look> biomeKinds) {
        Cell cell = map.extent().check(object.position());
        Map<String, Look> kinds = new HashMap<>(map.story().kinds());
        Optional.ofNullable(biomeKinds.get(object.kind())).ifPresent(look -> kinds.putIfAbsent(object.kind(), look));
        if (!kinds.containsKey(object.kind()) && !MapObject.KINDS.contains(object.kind())) {
            Set<String> known = new LinkedHashSet<>(MapObject.KINDS);
            known.addAll(biomeKinds.keySet());
            known.addAll(kinds.keySet());
            throw new InputException(Suggestions.unknown("kind of object", object.kind(), known));
        }
        Story story = map.story();
        new Occupants(map).checkRoomFor(object, List.of());
        TileMap withKind = map.toBuilder().story(story.withKinds(kinds)).build();
        Step.ObjectChange change =
                new Step.ObjectChange(story.objects().size(), Optional.empty(), Optional.of(checked(object, map)));
        List<String> notes = new ArrayList<>(
                List.of("Placed " + object.describe(map.extent()) + (object.isHidden() ? ", hidden." : ".")));
        if (!map.at(cell).passable() && !object.kind().equals(MapObject.PASSAGE)) {
            notes.add("That cell is impassable (" + map.at(cell).tile() + "); clear it to let players get there.");
        }
        return new Edited(History.record(withKind, step("place", Box.of(cell), List.of(change), CellSet.EMPTY)), notes);
    }

    static Edited remove(TileMap map, Box box, Predicate<MapObject> wanted) {
        return change(map, "remove", box, "Removed", changes(map, box, wanted, object -> Optional.empty()));
    }

    /** Hides objects in an area from the players. */
    static Edited hide(TileMap map, Box box, Predicate<MapObject> wanted) {
        return change(
                map, "hide", box, "Hid", changes(map, box, wanted, object -> Optional.of(object.withHidden(true))));
    }

    static Edited set(TileMap map, Box box, Predicate<MapObject> wanted, Details details) {
        FigureIds ids = new FigureIds(map.story().objects());
        List<Step.ObjectChange> changes = changes(map, box, wanted, object -> {
            MapObject changed = checked(details.applyTo(object), map);
            return Optional.of(details.describesFigure() ? ids.identified(changed) : changed);
        });
        Edited edited = change(map, "set", box, "Changed", changes);
        Occupants occupants = new Occupants(edited.map());
        for (Step.ObjectChange change : changes) {
            MapObject after = change.after().get();
            if (after.figure().size() > change.before().get().figure().size()) {
                occupants.checkRoomFor(after, List.of(after));
            }
        }
        return edited;
    }

    private static Edited change(TileMap map, String action, Box box, String verb, List<Step.ObjectChange> changes) {
        List<String> notes = new ArrayList<>();
        changes.forEach(one -> notes.add(0, verb + " " + one.before().get().describe(map.extent()) + "."));
        return new Edited(History.record(map, step(action, box, changes, CellSet.EMPTY)), notes);
    }

    /** Of the wanted objects in a box, from the last to the first, so that removals do not move those still to come. */
    static List<Step.ObjectChange> changes(
            TileMap map, Box box, Predicate<MapObject> wanted, Function<MapObject, Optional<MapObject>> change) {
        map.extent().check(box);
        List<MapObject> objects = map.story().objects();
        List<Step.ObjectChange> changes = new ArrayList<>();
        for (int index = objects.size() - 1; index >= 0; index--) {
            MapObject object = objects.get(index);
            if (isWithin(box, object, map) && wanted.test(object)) {
                changes.add(new Step.ObjectChange(index, Optional.of(object), change.apply(object)));
            }
        }
        if (changes.isEmpty()) {
            boolean hasOthers = objects.stream().anyMatch(object -> isWithin(box, object, map));
            throw nothingAt(map, box, hasOthers ? "such object" : "object", wanted);
        }
        return changes;
    }

    private static boolean isWithin(Box box, MapObject object, TileMap map) {
        return object.cells(map).anyMatch(cell -> box.contains(map.extent().cell(cell)));
    }

    /** A refusal that names the nearest of the wanted objects. */
    static InputException nothingAt(TileMap map, Box box, String what, Predicate<MapObject> wanted) {
        return new InputException("there is no " + what + " at " + map.extent().name(box)
                + map.story().objects().stream()
                        .filter(wanted)
                        .min(Comparator.comparingInt(other -> map.topology().distance(other.position(), box.first())))
                        .map(nearest -> "; the nearest is " + nearest.describe(map.extent()))
                        .orElse(""));
    }

    /** Covers an area in fog, or lifts the fog from it, and from all of each large tile that it touches. */
    public static Edited fog(TileMap map, Area area, boolean covered) {
        return fog(map, Box.of(area), covered);
    }

    /** Likewise, on any levels. */
    static Edited fog(TileMap map, Box box, boolean covered) {
        CellSet fog = map.story().fog();
        CellSet toggled = CellSet.of(map.extent()
                .numbers(map.extent().check(box))
                .flatMap(map::tileCells)
                .filter(cell -> fog.contains(cell) != covered && !map.at(cell).isBlank()));
        TileMap edited = History.record(map, step(covered ? "fog" : "unfog", box, List.of(), toggled));
        return new Edited(edited, List.of(fogNote(edited)));
    }

    static String fogNote(TileMap map) {
        return "Fog now covers " + map.story().fog().size() + " of "
                + map.extent().size() + " cells.";
    }

    private static MapObject checked(MapObject object, TileMap map) {
        if (Stream.of(object.label(), object.note(), object.key()).anyMatch(text -> text.length() > MOST_TEXT)) {
            throw new InputException("a label, a note or a key's name has at most 10,000 characters");
        }
        boolean door = object.kind().equals(MapObject.DOOR);
        boolean canBeTied = door || object.kind().equals(MapObject.KEY);
        if ((object.isLocked() && !door) || (!object.key().isEmpty() && !canBeTied)) {
            throw new InputException("only a door can be locked, and only a door and a key can be tied; this is "
                    + object.describe(map.extent()));
        }
        if (object.door() != DoorState.OPEN && !door) {
            throw new InputException("only a door can be shut; this is " + object.describe(map.extent()));
        }
        if (!object.figure().equals(Figure.PLAIN) && STILL_KINDS.contains(object.kind())) {
            throw new InputException(
                    "only a figure has a colour, a size or a picture; this is " + object.describe(map.extent()));
        }
        if (!object.leadsTo().isEmpty() && object.isFigure()) {
            throw new InputException("a figure cannot lead to another map; this is " + object.describe(map.extent()));
        }
        return object;
    }

    static Step step(String action, Box box, List<Step.ObjectChange> objects, CellSet fog) {
        return new Step(action, box, List.of(), objects, fog, List.of(), "");
    }
}
