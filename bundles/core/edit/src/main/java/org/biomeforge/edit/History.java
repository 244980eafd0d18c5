package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/** Applies steps to maps, forwards and backwards. */
public final class History {
    private History() {}

    /** Takes back the latest edit. */
    public static Edited undo(TileMap map) {
        return shift(map, false);
    }

    /** Makes again the edit that was last taken back. */
    public static Edited redo(TileMap map) {
        return shift(map, true);
    }

    private static Edited shift(TileMap map, boolean forward) {
        List<Step> done = new ArrayList<>(map.story().done());
        List<Step> undone = new ArrayList<>(map.story().undone());
        List<Step> from = forward ? undone : done;
        if (from.isEmpty()) {
            throw new InputException("there is nothing to " + (forward ? "redo" : "undo"));
        }
        Step step = from.remove(from.size() - 1);
        (forward ? done : undone).add(step);
        return new Edited(
                apply(map, step, forward, done, undone), List.of((forward ? "Redid " : "Undid ") + step + "."));
    }

    /** A new edit ends what could be redone. */
    static TileMap record(TileMap map, Step step) {
        List<Step> done = new ArrayList<>(map.story().done());
        done.add(step);
        return apply(map, step, true, done, List.of());
    }

    private static TileMap apply(TileMap map, Step step, boolean forward, List<Step> done, List<Step> undone) {
        Map<Integer, Integer> cells = new HashMap<>();
        for (Step.CellChange change : step.cells()) {
            boolean inside = change.cell() >= 0 && change.cell() < map.width() * map.height();
            check(inside && map.paletteIndex(change.cell()) == (forward ? change.before() : change.after()), step);
            cells.put(change.cell(), forward ? change.after() : change.before());
        }
        List<MapObject> objects = new ArrayList<>(map.story().objects());
        for (int i = 0; i < step.objects().size(); i++) {
            Step.ObjectChange change =
                    step.objects().get(forward ? i : step.objects().size() - 1 - i);
            Optional<MapObject> outgoing = forward ? change.before() : change.after();
            check(change.index() >= 0 && change.index() + (outgoing.isPresent() ? 1 : 0) <= objects.size(), step);
            outgoing.ifPresent(expected -> check(objects.remove(change.index()).equals(expected), step));
            (forward ? change.after() : change.before()).ifPresent(incoming -> objects.add(change.index(), incoming));
        }
        Set<Integer> fallbacks = new TreeSet<>(map.fallbacks());
        step.fallbacks().forEach(forward ? fallbacks::remove : fallbacks::add);
        return map.toBuilder()
                .change(cells)
                .fallbacks(new ArrayList<>(fallbacks))
                .story(new Story(objects, map.story().kinds(), map.story().fog().toggled(step.fog()), done, undone))
                .build();
    }

    private static void check(boolean matches, Step step) {
        if (!matches) {
            throw new InputException("the map was changed by other means where '" + step
                    + "' acted, so that edit cannot be undone or redone");
        }
    }
}
