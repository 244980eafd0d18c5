package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;

/**
 * The heroes' move from one map to another. It is one step in the history of each.
 *
 * @param left the first map, without them
 * @param arrived the second, with them
 */
public record Journey(Edited left, Edited arrived) {
    /**
     * They stand round the object that leads back to the first map, or else round the spawn, or else near the middle.
     * They keep their ids. A hero of the second map with the same id and name is the same hero, and is replaced; any
     * other figure with such an id gets a new one.
     *
     * @param fromId the first map's id in its campaign
     * @throws InputException if the first map has no hero, or the second no room for them
     */
    public static Journey of(TileMap from, String fromId, TileMap to) {
        List<MapObject> party =
                from.story().objects().stream().filter(MapObject::isHero).collect(Collectors.toList());
        if (party.isEmpty()) {
            throw new InputException("there is no hero on the map to take to another");
        }
        Box all = from.extent().box();
        Step leaving = Props.step(
                "leave", all, Props.changes(from, all, MapObject::isHero, hero -> Optional.empty()), CellSet.EMPTY);
        String who = party.size() == 1 ? "1 hero" : party.size() + " heroes";
        int entrance = entrance(to, fromId);
        List<Step.ObjectChange> changes = new ArrayList<>();
        List<MapObject> objects = withoutNamesakes(to, party, changes);
        for (MapObject hero : party) {
            MapObject placed = placedNear(entrance, hero, withObjects(to, objects));
            changes.add(new Step.ObjectChange(objects.size(), Optional.empty(), Optional.of(placed)));
            objects.add(placed);
        }
        Step arriving = Props.step("arrive", Box.of(to.extent().cell(entrance)), changes, CellSet.EMPTY);
        return new Journey(
                new Edited(History.record(from, leaving), List.of(who + " left.")),
                new Edited(
                        History.record(to, arriving),
                        List.of(who + " arrived at " + to.extent().name(entrance) + ".")));
    }

    private static TileMap withObjects(TileMap map, List<MapObject> objects) {
        return map.toBuilder().story(map.story().withObjects(objects)).build();
    }

    /** The map's objects once none has the id of an arriving hero. What that takes is added to the changes. */
    private static List<MapObject> withoutNamesakes(
            TileMap map, List<MapObject> party, List<Step.ObjectChange> changes) {
        List<MapObject> objects = new ArrayList<>(map.story().objects());
        List<MapObject> everybody = new ArrayList<>(objects);
        everybody.addAll(party);
        FigureIds ids = new FigureIds(everybody);
        for (int index = objects.size() - 1; index >= 0; index--) {
            MapObject resident = objects.get(index);
            Optional<MapObject> namesake = party.stream()
                    .filter(hero -> hero.id().equals(resident.id()))
                    .findFirst();
            if (!namesake.isPresent()) {
                continue;
            }
            if (resident.isHero() && resident.label().equals(namesake.get().label())) {
                changes.add(new Step.ObjectChange(index, Optional.of(objects.remove(index)), Optional.empty()));
            } else {
                objects.set(index, ids.withNewId(resident));
                changes.add(new Step.ObjectChange(index, Optional.of(resident), Optional.of(objects.get(index))));
            }
        }
        return objects;
    }

    private static int entrance(TileMap map, String fromId) {
        List<Predicate<MapObject>> wishes =
                List.of(object -> !fromId.isEmpty() && object.leadsTo().equals(fromId), object -> object.kind()
                        .equals(MapObject.SPAWN));
        for (Predicate<MapObject> wish : wishes) {
            Optional<MapObject> marker =
                    map.story().objects().stream().filter(wish).findFirst();
            if (marker.isPresent()) {
                return marker.get().cell(map.extent());
            }
        }
        return middleOfLargestRegion(map);
    }

    private static int middleOfLargestRegion(TileMap map) {
        Flood flood = Flood.walking(map);
        boolean[] visited = new boolean[map.extent().size()];
        int[] largest = {};
        for (int cell = 0; cell < visited.length; cell++) {
            if (!visited[cell] && map.at(cell).passable()) {
                int[] region = flood.run(
                                IntStream.of(cell), other -> map.at(other).passable())
                        .cells()
                        .toArray();
                IntStream.of(region).forEach(reached -> visited[reached] = true);
                largest = region.length > largest.length ? region : largest;
            }
        }
        int middle = map.extent().number(map.width() / 2, map.height() / 2, 0);
        return IntStream.of(largest)
                .reduce((one, other) ->
                        map.grid().distance(other, middle) < map.grid().distance(one, middle) ? other : one)
                .orElseThrow(() -> new InputException("the map has no passable cell for the heroes to stand on"));
    }

    /** On the nearest free cell that is not behind a door. Only if there is none does a hero stand further in. */
    private static MapObject placedNear(int entrance, MapObject hero, TileMap map) {
        Occupants occupants = new Occupants(map);
        Predicate<MapObject> isInTheWay = other -> other.isFigure()
                || other.door() != DoorState.OPEN
                || other.kind().equals(MapObject.TRAP)
                || other.isDoor() && other.isHidden();
        Predicate<MapObject> hasRoom = there -> occupants.isWhollyOnMap(there)
                && there.cells(map).allMatch(cell -> map.at(cell).passable())
                && !occupants.find(there.cells(map), isInTheWay).isPresent();
        List<Predicate<MapObject>> barriers = List.of(MapObject::isDoor, MapObject::isLocked);
        for (Predicate<MapObject> barrier : barriers) {
            Optional<MapObject> placed = Flood.walking(map)
                    .run(
                            IntStream.of(entrance),
                            cell -> map.at(cell).passable()
                                    && occupants.at(cell).stream().noneMatch(barrier))
                    .cells()
                    .mapToObj(cell -> hero.withPosition(map.extent().cell(cell)))
                    .filter(hasRoom)
                    .findFirst();
            if (placed.isPresent()) {
                return placed.get();
            }
        }
        throw new InputException(
                "there is no room for " + hero.title() + " near " + map.extent().name(entrance));
    }
}
