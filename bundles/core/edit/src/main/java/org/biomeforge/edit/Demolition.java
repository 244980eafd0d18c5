package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Roof;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;

/** What goes with the last wall of a building: its doors, and the numbers of its rooms. */
final class Demolition {
    private final TileMap map;

    /** The cells under the roofs that lose their last support. */
    private final Set<Integer> razed = new HashSet<>();

    /** @param placed the tiles that an edit changes, by their cells */
    Demolition(TileMap map, Map<Integer, Variant> placed) {
        this.map = map;
        IntPredicate wasWall = cell -> map.at(cell).opaque();
        IntPredicate isWall = cell -> Optional.ofNullable(placed.get(cell))
                .map(variant -> variant.tile().isOpaque())
                .orElse(wasWall.test(cell));
        for (Roof roof : map.roofs()) {
            if (roof.supports().stream().anyMatch(wasWall::test)
                    && roof.supports().stream().noneMatch(isWall::test)) {
                razed.addAll(roof.cells());
            }
        }
    }

    List<Step.ObjectChange> doors() {
        Predicate<MapObject> isLeft = object -> object.isDoor() && razed.contains(object.cell(map.extent()));
        return map.story().objects().stream().anyMatch(isLeft)
                ? Props.changes(map, map.extent().box(), isLeft, door -> Optional.empty())
                : List.of();
    }

    List<Step.RoomChange> rooms() {
        return map.rooms().all().stream()
                .filter(room -> room.cells().allMatch(razed::contains))
                .map(room -> new Step.RoomChange(Optional.of(room), Optional.empty()))
                .collect(Collectors.toList());
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        doors().forEach(door ->
                notes.add("Removed " + door.before().get().describe(map.extent()) + " with its walls."));
        rooms().forEach(room -> notes.add("Took " + room.before().get() + " out of the key."));
        return notes;
    }
}
