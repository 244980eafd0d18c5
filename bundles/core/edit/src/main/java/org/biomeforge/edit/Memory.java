package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.FieldOfView;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;

/** Keeps a door or a chest that changes out of the heroes' sight as they {@linkplain MapObject#lastSeen last saw it}. */
final class Memory {
    private Memory() {}

    /** Whether a step can make the players remember something, or forget it. Most cannot. */
    static boolean isTouchedBy(Step step, TileMap before) {
        return !statesBefore(step).isEmpty()
                || before.story().objects().stream()
                        .anyMatch(object -> object.lastSeen().isPresent());
    }

    /**
     * An edit together with what the players remember after it, so that one undo takes back both.
     *
     * @param edited the map after the edit
     * @param glimpsed what they saw during it, beyond what the heroes see at its end
     */
    static Step withWhatIsRemembered(Step step, TileMap edited, CellSet glimpsed) {
        Map<MapObject, DoorState> statesBefore = statesBefore(step);
        BitSet seen = seenByHeroes(edited);
        glimpsed.stream().forEach(seen::set);
        List<Step.ObjectChange> changes = new ArrayList<>(step.objects());
        List<MapObject> objects = edited.story().objects();
        for (int index = 0; index < objects.size(); index++) {
            MapObject object = objects.get(index);
            int cell = object.cell(edited.extent());
            // What is hidden or fogged will be shown as it is then.
            boolean isOnlyMapped = !seen.get(cell)
                    && !object.isHidden()
                    && !edited.story().fog().contains(cell);
            DoorState known = object.lastSeen().orElse(statesBefore.getOrDefault(object, object.door()));
            MapObject remembered =
                    object.withLastSeen(isOnlyMapped && known != object.door() ? Optional.of(known) : Optional.empty());
            if (!remembered.equals(object)) {
                changes.add(new Step.ObjectChange(index, Optional.of(object), Optional.of(remembered)));
            }
        }
        return step.withObjects(changes);
    }

    /** How each object that a step opens, shuts or locks stood in the players' view, by the object that it becomes. */
    private static Map<MapObject, DoorState> statesBefore(Step step) {
        Map<MapObject, DoorState> states = new HashMap<>();
        for (Step.ObjectChange change : step.objects()) {
            change.before().filter(before -> !before.isHidden()).ifPresent(before -> change.after()
                    .filter(after -> after.kind().equals(before.kind()) && after.door() != before.door())
                    .ifPresent(after -> states.put(after, before.door())));
        }
        return states;
    }

    /** With what is beside them, which they can feel even in the dark. With sight off, it is everything. */
    private static BitSet seenByHeroes(TileMap map) {
        BitSet seen = new BitSet();
        FieldOfView.ofHeroes(map).stream().forEach(seen::set);
        map.story().objects().stream()
                .filter(object -> object.isHero() && !object.isHidden())
                .flatMapToInt(hero -> hero.cells(map))
                .forEach(own -> {
                    for (Cell beside : map.topology().around(map.extent().cell(own))) {
                        int cell = map.grid().find(beside);
                        if (cell != Grid.OUTSIDE) {
                            seen.set(cell);
                        }
                    }
                });
        return seen;
    }
}
