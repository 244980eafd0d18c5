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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/** The edits that leave the tiles alone: objects and fog. They need no biome, except for its own kinds of object. */
public final class Props {
    private static final int MOST_TEXT = 10_000;

    private Props() {}

    /** @param biomeKinds the kinds that the map's biome adds or restyles */
    public static Edited place(TileMap map, MapObject object, Map<String, Look> biomeKinds) {
        Cell cell = map.extent().check(object.position());
        if (map.at(cell).isBlank()) {
            throw new InputException(map.extent().name(cell) + " is beyond the map's outline");
        }
        Map<String, Look> kinds = new HashMap<>(map.story().kinds());
        Optional.ofNullable(biomeKinds.get(object.kind())).ifPresent(look -> kinds.putIfAbsent(object.kind(), look));
        if (!kinds.containsKey(object.kind()) && !MapObject.KINDS.contains(object.kind())) {
            Set<String> known = new LinkedHashSet<>(MapObject.KINDS);
            known.addAll(biomeKinds.keySet());
            known.addAll(kinds.keySet());
            throw new InputException(Suggestions.unknown("kind of object", object.kind(), known));
        }
        Story story = map.story();
        for (MapObject other : story.objects()) {
            if (other.position().equals(cell)) {
                throw new InputException(other.describe(map.extent()) + " is in the way; remove it first");
            }
        }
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

    static Edited remove(TileMap map, Box box) {
        return change(map, "remove", box, "Removed", object -> Optional.empty());
    }

    /** Hides the objects in an area from the players. */
    static Edited hide(TileMap map, Box box) {
        return change(map, "hide", box, "Hid", object -> Optional.of(object.withHidden(true)));
    }

    /** @param action the edit's name in the history */
    static Edited alter(TileMap map, String action, Box box, UnaryOperator<MapObject> alteration) {
        return change(map, action, box, "Changed", object -> Optional.of(checked(alteration.apply(object), map)));
    }

    private static Edited change(
            TileMap map, String action, Box box, String verb, Function<MapObject, Optional<MapObject>> change) {
        List<Step.ObjectChange> changes = changes(map, box, change);
        List<String> notes = new ArrayList<>();
        changes.forEach(one -> notes.add(0, verb + " " + one.before().get().describe(map.extent()) + "."));
        return new Edited(History.record(map, step(action, box, changes, CellSet.EMPTY)), notes);
    }

    /** From the last object to the first, so that removals do not move those still to come. */
    static List<Step.ObjectChange> changes(TileMap map, Box box, Function<MapObject, Optional<MapObject>> change) {
        map.extent().check(box);
        List<MapObject> objects = map.story().objects();
        List<Step.ObjectChange> changes = new ArrayList<>();
        for (int index = objects.size() - 1; index >= 0; index--) {
            MapObject object = objects.get(index);
            if (box.contains(object.position())) {
                changes.add(new Step.ObjectChange(index, Optional.of(object), change.apply(object)));
            }
        }
        if (changes.isEmpty()) {
            throw new InputException("there is no object at " + map.extent().name(box)
                    + objects.stream()
                            .min(Comparator.comparingInt(
                                    other -> map.topology().distance(other.position(), box.first())))
                            .map(nearest -> "; the nearest is " + nearest.describe(map.extent()))
                            .orElse(""));
        }
        return changes;
    }

    /** Covers an area in fog, or lifts the fog from it, and from all of each large tile that it touches. */
    public static Edited fog(TileMap map, Area area, boolean covered) {
        return fog(map, Box.of(area), covered);
    }

    /** Likewise, on any levels. */
    public static Edited fog(TileMap map, Box box, boolean covered) {
        CellSet fog = map.story().fog();
        CellSet toggled = CellSet.of(map.extent()
                .numbers(map.extent().check(box))
                .flatMap(map::tileCells)
                .filter(cell -> fog.contains(cell) != covered && !map.at(cell).isBlank()));
        TileMap edited = History.record(map, step(covered ? "fog" : "unfog", box, List.of(), toggled));
        return new Edited(
                edited,
                List.of("Fog now covers " + edited.story().fog().size() + " of "
                        + map.extent().size() + " cells."));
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
        return object;
    }

    private static Step step(String action, Box box, List<Step.ObjectChange> objects, CellSet fog) {
        return new Step(action, box, List.of(), objects, fog, List.of(), "");
    }
}
