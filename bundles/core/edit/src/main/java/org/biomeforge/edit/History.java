package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/** Applies steps to maps, forwards and backwards. */
public final class History {
    private History() {}

    /** Takes back the latest edit. */
    public static Edited undo(TileMap map) {
        List<Step> done = new ArrayList<>(map.story().done());
        List<Step> undone = new ArrayList<>(map.story().undone());
        Step step = moveLast(done, undone, "undo");
        return new Edited(apply(map, step, false, done, undone), List.of("Undid " + step.describe(map.extent()) + "."));
    }

    /** Makes again the edit that was last taken back. */
    public static Edited redo(TileMap map) {
        List<Step> done = new ArrayList<>(map.story().done());
        List<Step> undone = new ArrayList<>(map.story().undone());
        Step step = moveLast(undone, done, "redo");
        return new Edited(apply(map, step, true, done, undone), List.of("Redid " + step.describe(map.extent()) + "."));
    }

    private static Step moveLast(List<Step> from, List<Step> to, String verb) {
        if (from.isEmpty()) {
            throw new InputException("there is nothing to " + verb);
        }
        Step step = from.remove(from.size() - 1);
        to.add(step);
        return step;
    }

    /** A new edit ends what could be redone. */
    static TileMap record(TileMap map, Step step) {
        return record(map, step, CellSet.EMPTY);
    }

    /** @param glimpsed what the players are shown during the edit, though no hero need see it afterwards */
    static TileMap record(TileMap map, Step step, CellSet glimpsed) {
        List<Step> done = new ArrayList<>(map.story().done());
        Step whole = Exploration.withWhatHeroesSee(step, apply(map, step, true, List.of(), List.of()));
        if (Memory.isTouchedBy(whole, map)) {
            whole = Memory.withWhatIsRemembered(whole, apply(map, whole, true, List.of(), List.of()), glimpsed);
        }
        done.add(whole);
        PlayLog.mergeOldest(done);
        return apply(map, whole, true, done, List.of());
    }

    private static TileMap apply(TileMap map, Step step, boolean forward, List<Step> done, List<Step> undone) {
        List<Step.CellChange> cells = forward ? step.cells() : reversedCells(step);
        List<Step.ObjectChange> objects = forward ? step.objects() : reversedObjects(step);
        Set<Integer> fallbacks = new TreeSet<>(map.fallbacks());
        if (forward) {
            step.fallbacks().forEach(fallbacks::remove);
        } else {
            fallbacks.addAll(step.fallbacks());
        }
        Map<Integer, Integer> newCells = newCells(map, cells, step);
        Story story = map.story();
        Optional<Rooms> rooms = RoomEdits.changed(map.rooms(), step, forward);
        check(rooms.isPresent(), step);
        return map.toBuilder()
                .change(newCells)
                .rooms(rooms.get())
                .fallbacks(new ArrayList<>(fallbacks))
                .story(story.withObjects(newObjects(story, objects, step))
                        .withFog(story.fog().toggled(step.fog()))
                        .withSight(step.sight()
                                .map(change -> forward ? change.after() : change.before())
                                .orElse(story.sight()))
                        .withHistory(done, undone))
                .build();
    }

    private static List<Step.CellChange> reversedCells(Step step) {
        return step.cells().stream()
                .map(change -> new Step.CellChange(change.cell(), change.after(), change.before()))
                .collect(Collectors.toList());
    }

    private static List<Step.ObjectChange> reversedObjects(Step step) {
        List<Step.ObjectChange> reversed = new ArrayList<>();
        step.objects()
                .forEach(
                        change -> reversed.add(new Step.ObjectChange(change.index(), change.after(), change.before())));
        Collections.reverse(reversed);
        return reversed;
    }

    private static Map<Integer, Integer> newCells(TileMap map, List<Step.CellChange> changes, Step step) {
        Map<Integer, Integer> cells = new HashMap<>();
        for (Step.CellChange change : changes) {
            boolean inside = change.cell() >= 0 && change.cell() < map.extent().size();
            check(inside && map.paletteIndex(change.cell()) == change.before(), step);
            cells.put(change.cell(), change.after());
        }
        return cells;
    }

    private static List<MapObject> newObjects(Story story, List<Step.ObjectChange> changes, Step step) {
        List<MapObject> objects = new ArrayList<>(story.objects());
        for (Step.ObjectChange change : changes) {
            int index = change.index();
            check(index >= 0 && index <= objects.size(), step);
            if (change.before().isPresent()) {
                check(
                        index < objects.size()
                                && objects.get(index).equals(change.before().get()),
                        step);
                objects.remove(index);
            }
            change.after().ifPresent(incoming -> objects.add(index, incoming));
        }
        return objects;
    }

    private static void check(boolean matches, Step step) {
        if (!matches) {
            throw new InputException("the map was changed by other means where '" + step
                    + "' acted, so that edit cannot be undone or redone");
        }
    }
}
