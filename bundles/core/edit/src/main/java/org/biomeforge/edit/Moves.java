package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.FieldOfView;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;

/** Moves figures and other objects as the game master does. A hero opens the shut doors on its way, and sees from each cell of it. */
public final class Moves {
    private Moves() {}

    /** @throws InputException if no figure has that id */
    public static MapObject figure(TileMap map, String id) {
        return Occupants.withId(map, id);
    }

    /**
     * Of the wanted objects, the figure that covers a cell, or else the other object there.
     *
     * @throws InputException if there is none
     */
    public static MapObject objectAt(TileMap map, Cell cell, Predicate<MapObject> wanted) {
        return new Occupants(map)
                .topmost(map.extent().number(map.extent().check(cell)), wanted)
                .orElseThrow(() -> Props.nothingAt(map, Box.of(cell), "object to move", wanted));
    }

    /** Puts one of a map's objects anywhere. A hero walks there if the players know a way, and else is just set down. */
    public static Edited move(TileMap map, MapObject object, Cell to) {
        if (!map.story().objects().contains(object)) {
            throw new InputException(object.describe(map.extent()) + " is not on this map");
        }
        new Occupants(map).checkRoomFor(object.withPosition(to), List.of(object));
        MapObject named = new FigureIds(map.story().objects()).identified(object);
        int goal = map.extent().number(to);
        List<Integer> route = named.isHero() && !named.isHidden()
                ? new RouteFinder(map.forPlayers(), named).routeTo(goal)
                : List.of();
        return along(map, object, route.isEmpty() ? List.of(object.cell(map.extent()), goal) : route);
    }

    /** Moves an object along a route that starts at its cell, and checks nothing. */
    static Edited along(TileMap map, MapObject object, List<Integer> route) {
        List<MapObject> objects = map.story().objects();
        MapObject named = new FigureIds(objects).identified(object);
        List<MapObject> stances = route.stream()
                .map(cell -> named.withPosition(map.extent().cell(cell)))
                .collect(Collectors.toList());
        MapObject moved = stances.get(stances.size() - 1);
        Set<MapObject> met = metOnTheWay(map, stances);
        List<Step.ObjectChange> changes = new ArrayList<>(List.of(replacement(objects, object, moved)));
        for (MapObject other : met) {
            if (opens(named, other)) {
                changes.add(replacement(objects, other, other.withDoor(DoorState.OPEN)));
            }
        }
        CellSet seen = seenOnTheWay(map, stances);
        Step step = Props.step("move", Box.of(moved.position()), changes, Exploration.fogAmong(map, seen.stream()));
        List<String> notes = new ArrayList<>(List.of(
                "Moved " + object.describe(map.extent()) + " to " + map.extent().name(moved.position()) + "."));
        boolean metSomething = false;
        for (MapObject other : met) {
            if (opens(moved, other)) {
                notes.add("It opened " + other.describe(map.extent()) + ".");
            } else {
                Optional<String> remark = remark(map, moved, other);
                remark.ifPresent(notes::add);
                metSomething |= remark.isPresent();
            }
        }
        if (!map.at(moved.position()).passable() && !moved.kind().equals(MapObject.PASSAGE)) {
            notes.add("That cell is impassable (" + map.at(moved.position()).tile() + ").");
            metSomething = true;
        }
        return new Edited(
                History.record(map, step, seen), notes,
                stances.stream().map(MapObject::position).collect(Collectors.toList()), metSomething);
    }

    private static Step.ObjectChange replacement(List<MapObject> objects, MapObject before, MapObject after) {
        return new Step.ObjectChange(objects.indexOf(before), Optional.of(before), Optional.of(after));
    }

    /** What a figure steps on after it has left its own cell, in that order. */
    private static Set<MapObject> metOnTheWay(TileMap map, List<MapObject> stances) {
        Set<MapObject> met = new LinkedHashSet<>();
        if (stances.get(0).isFigure()) {
            Occupants occupants = new Occupants(map);
            stances.stream().skip(1).forEach(stance -> stance.cells(map)
                    .forEach(cell -> met.addAll(occupants.at(cell))));
            met.removeIf(other ->
                    other.isFigure() && (!other.isHidden() || stances.get(0).isHidden()));
        }
        return met;
    }

    /** A hidden figure leaves doors as they are, or the players would see one open by itself. */
    private static boolean opens(MapObject figure, MapObject door) {
        return door.door() == DoorState.SHUT && !door.isHidden() && !figure.isHidden();
    }

    private static Optional<String> remark(TileMap map, MapObject moved, MapObject other) {
        String what = other.describe(map.extent());

        Predicate<MapObject> isUnderfoot =
                object -> moved.cells(map).anyMatch(cell -> cell == object.cell(map.extent()));
        if (!other.leadsTo().isEmpty() && isUnderfoot.test(other)) {
            return Optional.of("It stands on " + what + ", which leads to " + other.leadsTo() + ".");
        }
        if (other.isHidden() || other.kind().equals(MapObject.TRAP)) {
            return Optional.of((isUnderfoot.test(other) ? "It stands on " : "It crossed ")
                    + what
                    + (other.isHidden() ? ", which is hidden." : "."));
        }
        return Optional.empty();
    }

    /** What a hero sees as it goes. A door stays shut until the hero is in it, and it looks up only where it stops. */
    private static CellSet seenOnTheWay(TileMap map, List<MapObject> stances) {
        MapObject hero = stances.get(0);
        Sight sight = Exploration.decided(map.story().sight());
        if (!hero.isHero() || hero.isHidden() || !sight.isOn()) {
            return CellSet.EMPTY;
        }
        Occupants occupants = new Occupants(map);
        FieldOfView view = new FieldOfView(map, sight.range());
        for (MapObject stance : stances) {
            stance.cells(map)
                    .filter(cell -> occupants.at(cell).stream().anyMatch(other -> opens(hero, other)))
                    .forEach(view::open);
            stance.cells(map).forEach(view::glanceFrom);
        }
        return view.withWalls();
    }
}
